<%-- The frame of every page. The only unescaped text is the project's own style sheet and script. --%>
@param String title
@param synclab.grader.report.html.Assets assets
@param gg.jte.Content content
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${assets.policy()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
$unsafe{assets.styleElement()}
</head>
<body>
<main>
${content}
</main>
$unsafe{assets.scriptElement()}
</body>
</html>

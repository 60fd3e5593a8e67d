@import synclab.grader.report.*
@import synclab.grader.report.text.*
@param ReportPage page
@param Assets assets
!{Report report = page.report();}
@template.report.html.layout(title = ReportPage.text(page.title()) + " - SyncLab", assets = assets, content = @`
  <header>
    <h1>
      ${ReportPage.text(page.title())}
      @if(report.problems().size() != 1)
        <span class="badge ${HtmlReport.tone(report.verdict())}">${Outcomes.heading(report.verdict())}</span>
        <span class="score">${Outcomes.points(report.score(), report.maxScore())}</span>
      @endif
    </h1>
    @if(report.message() != null)
      <p>${ReportPage.sentence(report.message())}</p>
    @endif
    @if(!page.notes().isEmpty())
      <ul class="faint">
        @for(String note : page.notes())
          <li>${ReportPage.sentence(note)}</li>
        @endfor
      </ul>
    @endif
  </header>
  @if(report.problems().size() > 1)
    <nav class="card scroll" aria-label="Problems">
      <table>
        <thead><tr><th scope="col">Problem</th><th scope="col">Verdict</th><th scope="col" class="number">Points</th><th scope="col">In short</th></tr></thead>
        <tbody>
          @for(ProblemReport problem : report.problems())
            <tr>
              <th scope="row"><a href="#${problem.problem()}">${problem.title()}</a></th>
              <td><span class="badge ${ReportPage.tone(problem)}">${Outcomes.heading(problem)}</span></td>
              <td class="number">${problem.score()} / ${problem.maxScore()}</td>
              <td>${ReportPage.text(Outcomes.gist(problem))}</td>
            </tr>
          @endfor
        </tbody>
      </table>
    </nav>
  @endif
  @for(ProblemReport problem : report.problems())
    @template.report.html.problem(page = page, problem = problem)
  @endfor
  @if(!report.compileErrors().isEmpty())
    <section class="card">
      <h2>${report.problems().isEmpty() ? "The compiler's messages" : "Errors in files that no graded solution needs"}</h2>
      @for(CompileError error : report.compileErrors())
        <pre>${page.describe(error)}</pre>
      @endfor
    </section>
  @endif
  <footer class="faint">Graded by SyncLab with seed ${report.seed()}.</footer>
`)

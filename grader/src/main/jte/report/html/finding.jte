@import synclab.grader.report.*
@import synclab.grader.report.text.*
@import synclab.harness.result.Finding
@param ReportPage page
@param RuleResult rule
!{Finding finding = Outcomes.finding(rule);}
<summary>
  <h3><span class="badge ${ReportPage.tone(rule)}">${rule.required() ? "FAIL" : "ADVICE"} ${rule.rule().id()}</span> ${Words.sentence(ReportPage.text(finding.message()))}</h3>
</summary>
<dl class="facts">
  <dt>Rule</dt><dd>${rule.rule().text()}</dd>
  @if(!finding.scenario().isBlank())
    <dt>Scenario</dt><dd>${ReportPage.sentence(finding.scenario())}</dd>
  @endif
  @if(finding.diagnosis() != null)
    <dt>Why</dt><dd>${ReportPage.text(Advice.diagnosis(finding).orElseThrow())}</dd>
  @endif
  @if(finding.place() != null)
    <dt>Where</dt><dd>${ReportPage.text(page.sources().locate(finding.place()))} &ensp; <code>${ReportPage.text(page.sources().code(finding.place()))}</code></dd>
  @endif
  <dt>Think</dt><dd>${Advice.nudge(rule.rule(), finding)}</dd>
  @if(finding.replay() != null)
    <dt>Again</dt><dd><pre>${synclab.grader.Terminal.safe(ShellWords.line(Outcomes.replay(finding, page.invocation()).orElseThrow()))}</pre></dd>
  @endif
</dl>
@if(!finding.trace().steps().isEmpty())
  @template.report.html.stepper(timeline = new Timeline(finding, page.sources()), origin = Outcomes.origin(finding), rule = rule.rule().id())
@endif

@import synclab.grader.report.*
@import synclab.grader.report.text.*
@param ReportPage page
@param ProblemReport problem
<section class="card" id="${problem.problem()}">
  <h2>
    ${problem.title()}
    <span class="badge ${ReportPage.tone(problem)}">${Outcomes.heading(problem)}</span>
    <span class="score">${Outcomes.points(problem.score(), problem.maxScore())}</span>
  </h2>
  @if(Outcomes.isNotStarted(problem))
    <p>This solution has not been started. Read the statement with <code>synclab show ${problem.problem()}</code>.</p>
  @else
    @if(problem.message() != null)
      <p>${ReportPage.sentence(problem.message())}</p>
    @endif
    @if(problem.place() != null)
      <pre>${ReportPage.text(page.sources().locate(problem.place()) + "   " + page.sources().code(problem.place()))}</pre>
    @endif
    @if(Outcomes.meaning(problem.verdict()).isPresent())
      <p>${Outcomes.meaning(problem.verdict()).get()}</p>
    @endif
    @for(CompileError error : problem.compileErrors())
      <pre>${page.describe(error)}</pre>
    @endfor
    @if(problem.nearestMiss() != null)
      !{NearestMiss miss = problem.nearestMiss();}
      <h3>Expected</h3>
      <pre>${String.join("\n", miss.expected())}</pre>
      @if(miss.className() != null)
        <h3>Nearest: ${ReportPage.text(miss.className())}</h3>
        <pre>${String.join("\n", miss.found().stream().map(ReportPage::text).toList())}</pre>
      @endif
      @for(String difference : miss.differences())
        <p>${Words.sentence(ReportPage.text(difference))}</p>
      @endfor
    @endif
    !{java.util.List<RuleResult> broken = Outcomes.broken(problem);}
    @for(RuleResult rule : broken)
      <details class="finding" id="${ReportPage.anchor(problem, rule)}" open="${rule == broken.get(0)}">
        @template.report.html.finding(page = page, rule = rule)
      </details>
    @endfor
    @if(!problem.engines().isEmpty())
      @template.report.html.rules(problem = problem)
    @endif
  @endif
</section>

@import synclab.grader.report.*
@import synclab.grader.report.text.*
@import synclab.harness.result.Coverage
@param ProblemReport problem
<div class="scroll" tabindex="0" role="region" aria-label="Rules of ${problem.problem()}">
  <table class="rules">
    <thead><tr><th scope="col">Rule</th><th scope="col">Result</th><th scope="col" class="number">Points</th><th scope="col">Holds when</th></tr></thead>
    <tbody>
      @for(RuleResult rule : problem.rules())
        <tr>
          <th scope="row">
            @if(rule.finding() == null)
              ${rule.rule().id()}
            @else
              <a href="#${ReportPage.anchor(problem, rule)}">${rule.rule().id()}</a>
            @endif
          </th>
          <td><span class="badge ${ReportPage.tone(rule)}">${Outcomes.status(rule)}</span></td>
          <td class="number">${rule.required() ? rule.score() + " / " + rule.maxScore() : "advisory"}</td>
          <td>
            ${rule.rule().text()}
            @if(rule.reason() != null)
              <span class="faint">Skipped: ${Words.sentence(ReportPage.text(rule.reason()))}</span>
            @endif
          </td>
        </tr>
      @endfor
    </tbody>
  </table>
</div>
<p class="faint">
  <b>Proved</b>: the rule held in every schedule of its core scenarios.
  <b>Sampled</b>: it held in every run that was made, but that is no proof.
  ${ReportPage.text(String.join(" ", Outcomes.engines(problem.engines())))}
</p>
@if(!Outcomes.coverage(problem).isEmpty())
  <details open="${problem.verdict() == Verdict.PASS}">
    <summary>What was run</summary>
    <table>
      <thead><tr><th scope="col">Scenario</th><th scope="col">Covered</th><th scope="col" class="number">Runs</th></tr></thead>
      <tbody>
        @for(Coverage coverage : Outcomes.coverage(problem))
          <tr>
            <td>${coverage.scenario()}${coverage.core() ? " (core)" : ""}</td>
            <td>${CoverageWords.of(coverage)}</td>
            <td class="number">${String.format(java.util.Locale.US, "%,d", coverage.schedules())}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </details>
@endif

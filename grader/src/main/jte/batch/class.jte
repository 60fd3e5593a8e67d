@import java.util.List
@import synclab.grader.report.html.Assets
@import synclab.grader.report.html.HtmlReport
@import synclab.grader.report.text.Words
@param ClassPage page
@param Assets assets
!{List<String> problems = page.problems();}
!{List<Remark> urgent = page.remarks(true);}
!{List<Remark> minor = page.remarks(false);}
@template.report.html.layout(title = "Class results - SyncLab", assets = assets, content = @`
  <header>
    <h1>Class results</h1>
    <p class="faint">${Words.count(page.standings().size(), "submission")}. Layout: ${page.layout().title()}. ${String.join(" ", page.facts())}</p>
    <nav><a href="#attention">Needs a look (${urgent.size()})</a> <a href="#students">Students</a> <a href="grades.csv">grades.csv</a> <a href="totals.csv">totals.csv</a> <a href="notes.csv">notes.csv</a></nav>
  </header>
  <div class="overview">
    <section class="card">
      <h2>Spread of scores</h2>
      <ol class="bands">
        @for(ClassPage.Band band : page.bands())
          <li>
            <svg viewBox="0 0 40 120" role="img" aria-label="${Words.count(band.students(), "student")}">
              <text x="20" y="${115 - band.height()}">${band.students()}</text>
              <rect x="3" y="${120 - band.height()}" width="34" height="${band.height()}"></rect>
            </svg>
            <span>${band.label()}</span>
          </li>
        @endfor
      </ol>
      <p class="faint">${page.averages()}</p>
    </section>
    <section class="card scroll">
      <h2>Rules most often broken</h2>
      @if(page.breaches().isEmpty())
        <p class="faint">No required rule was broken.</p>
      @else
        <table>
          <thead><tr><th scope="col">Problem</th><th scope="col">Rule</th><th scope="col" class="number">Students</th></tr></thead>
          <tbody>
            @for(ClassPage.Breach breach : page.breaches())
              <tr><td>${breach.problem()}</td><td><code>${breach.rule()}</code></td><td class="number">${breach.students()}</td></tr>
            @endfor
          </tbody>
        </table>
      @endif
    </section>
    <section class="card scroll">
      <h2>Problems</h2>
      <table>
        <thead><tr><th scope="col">Problem</th><th scope="col" class="number">Pass</th><th scope="col" class="number">Fail</th><th scope="col" class="number">Other</th><th scope="col" class="number">Mean</th></tr></thead>
        <tbody>
          @for(ClassPage.Tally tally : page.tallies())
            <tr><td>${tally.problem()}</td><td class="number">${tally.passed()}</td><td class="number">${tally.failed()}</td><td class="number">${tally.other()}</td><td class="number">${tally.mean()}</td></tr>
          @endfor
        </tbody>
      </table>
    </section>
  </div>
  <section class="card scroll" id="attention">
    <h2>Needs a look</h2>
    @if(urgent.isEmpty())
      <p class="faint">Nothing.</p>
    @else
      @template.batch.remarks(remarks = urgent, pages = page.pages())
    @endif
    @if(!minor.isEmpty())
      <details>
        <summary>${Words.count(minor.size(), "minor note")}</summary>
        @template.batch.remarks(remarks = minor, pages = page.pages())
      </details>
    @endif
  </section>
  <section class="card scroll" id="students">
    <h2>Students</h2>
    <table>
      <thead>
        <tr>
          <th scope="col">Student</th>
          <th scope="col" class="number">Total</th>
          @for(String problem : problems)
            <th scope="col">${problem}</th>
          @endfor
        </tr>
      </thead>
      <tbody>
        @for(Standing standing : page.standings())
          <tr>
            <th scope="row">@template.batch.student(id = standing.total().student(), name = standing.total().name(), page = standing.page())</th>
            <td class="number">${standing.total().judged() ? standing.total().score() + " / " + standing.total().maxScore() : "not judged"}</td>
            @for(String problem : problems)
              !{Standing.Row row = standing.row(problem).orElse(null);}
              <td class="result">
                @if(row != null)
                  <a href="${standing.page()}#${problem}" class="badge ${HtmlReport.tone(row.verdict())}" title="${String.join(", ", row.broken())}">${row.verdict().id()}</a>
                  @if(row.judged())
                    ${row.score()}
                  @endif
                @endif
              </td>
            @endfor
          </tr>
        @endfor
      </tbody>
    </table>
  </section>
`)

@import synclab.grader.report.text.*
@import synclab.harness.result.*
@param Timeline timeline
@param String origin
@param String rule
<div class="stepper" role="group" aria-label="Steps that break ${rule}">
  <div class="controls" hidden>
    <button type="button" value="first">First</button>
    <button type="button" value="back">&larr; Back</button>
    <button type="button" value="next">Next &rarr;</button>
    <button type="button" value="last">Last</button>
    <input type="range" min="0" aria-label="Step">
    <span class="faint">${origin}. Arrow keys work too.</span>
    <output aria-live="polite"></output>
  </div>
  <div class="panes">
    <div class="main-pane">
      <div class="lanes" tabindex="0" role="group" aria-label="One lane for each thread">
        <table>
          <thead>
            <tr>
              <th scope="col">Step</th>
              @for(String lane : timeline.lanes())
                <th scope="col">${ReportPage.text(lane)}</th>
              @endfor
            </tr>
          </thead>
          <tbody>
            @for(Timeline.Moment moment : timeline.moments())
              !{Step step = moment.step(); Place place = moment.place();}
              @if(moment.skipped() > 0)
                <tr class="gap"><td colspan="${timeline.lanes().size() + 1}">${Words.count(moment.skipped(), "step")} left out: the replay command shows them all</td></tr>
              @endif
              <tr data-text="${timeline.caption(moment)}" data-picture="${timeline.id(moment.picture())}" data-states="${timeline.stateIds(moment)}" data-file="${place == null ? null : place.file()}" data-line="${place == null ? 0 : place.line()}">
                <th scope="row" class="number">${step == null ? "end" : String.valueOf(moment.number())}</th>
                @if(step != null && !timeline.lanes().contains(step.thread()))
                  <td class="absent" colspan="${Math.max(1, timeline.lanes().size())}">@template.report.html.step(step = step, text = step.thread() + " " + step.text())</td>
                @else
                  @for(String lane : timeline.lanes())
                    @if(step != null && step.thread().equals(lane))
                      <td>@template.report.html.step(step = step, text = step.text())</td>
                    @else
                      <td class="${Timeline.lineStyle(moment, lane)}"></td>
                    @endif
                  @endfor
                @endif
              </tr>
            @endfor
          </tbody>
        </table>
      </div>
      @for(var listing : timeline.listings().entrySet())
        <div class="source" data-file="${listing.getKey()}">
          <h4>${ReportPage.text(listing.getKey())}</h4>
          <div class="listing" tabindex="0" role="group" aria-label="Source code">
            @for(var line : listing.getValue().entrySet())
              <div data-line="${line.getKey()}">${line.getValue()}</div>
            @endfor
          </div>
        </div>
      @endfor
    </div>
    <div class="side-pane">
      @for(Picture picture : timeline.pictures())
        <div class="picture" data-id="${timeline.id(picture)}" hidden="${!picture.equals(timeline.end().picture())}">
          @for(Picture.Group group : picture.groups())
            @template.report.html.drawing(drawing = Drawing.of(group))
          @endfor
        </div>
      @endfor
      @if(!timeline.states().isEmpty())
        <table class="standing">
          <thead><tr><th scope="col">Thread</th><th scope="col">Now</th><th scope="col">Holds</th></tr></thead>
          <tbody>
            @for(ThreadState state : timeline.states())
              <tr class="${Timeline.styleOf(state.status())}" data-id="${timeline.id(state)}" hidden="${!timeline.end().states().contains(state)}">
                <th scope="row">${ReportPage.text(state.thread())}</th>
                <td class="doing">${state.place() == null ? "" : "at line " + state.place().line() + ", "}${ReportPage.text(Waiters.doing(state))}</td>
                <td>${ReportPage.text(String.join(", ", state.holds()))}</td>
              </tr>
            @endfor
          </tbody>
        </table>
      @endif
    </div>
  </div>
</div>

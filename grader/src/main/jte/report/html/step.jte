@param synclab.harness.result.Step step
@param String text
<div class="step ${Timeline.styleOf(step.kind())}">${ReportPage.text(text)}@if(step.place() != null) <small>line ${step.place().line()}</small>@endif</div>

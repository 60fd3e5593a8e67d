@import synclab.grader.Terminal
@param String id
@param String name
@param String page
@if(page == null)
  <bdi>${Terminal.safe(id)}</bdi>
@else
  <a href="${page}"><bdi>${Terminal.safe(id)}</bdi></a>
@endif
<bdi class="faint">${Terminal.safe(name)}</bdi>

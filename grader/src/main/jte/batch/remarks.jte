@import synclab.grader.Terminal
@param java.util.List<Remark> remarks
@param java.util.Map<String, String> pages
<table>
  <thead><tr><th scope="col">Student</th><th scope="col">What</th><th scope="col">Reason</th></tr></thead>
  <tbody>
    @for(Remark remark : remarks)
      <tr>
        <th scope="row">@template.batch.student(id = remark.student(), name = remark.name(), page = pages.get(remark.student()))</th>
        <td><span class="badge">${remark.note().kind().label()}</span></td>
        <td class="reason">${Terminal.safe(remark.note().text())}</td>
      </tr>
    @endfor
  </tbody>
</table>

@import dev.nerode.batch.student.Result
@import dev.nerode.batch.Similarity
@import dev.nerode.report.html.ClassPage
@import dev.nerode.report.html.Wording
@import dev.nerode.text.English
@param ClassPage page
@param Similarity.Group group
@param boolean unfolded = false
<details class="case card" open="${unfolded}">
<summary><span class="name"><b>${English.and(group.results().stream().map(result -> Wording.name(result.student())).toList())}</b>, ${group.exercise().id()}<span class="quiet">${group.reason()}</span></span></summary>
<div class="inside pair">
@for(Result result : group.results())
<div>
@template.report.picture(picture = page.picture(result))
<p class="quiet"><a href="${page.address(result)}" target="_blank">${Wording.name(result.student())}</a> · ${Wording.file(result)}</p>
</div>
@endfor
</div>
</details>

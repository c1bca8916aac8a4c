@import dev.nerode.batch.student.Result
@import dev.nerode.report.html.ClassPage
@import dev.nerode.report.html.Wording
@param ClassPage page
@param Result result
<details class="case card" id="${page.anchor(result)}" data-language="${result.grade().fingerprint()}">
<summary>
<span class="name"><b>${Wording.name(result.student())}</b>, ${result.exercise().id()}<span class="quiet cause">${Wording.cause(result)}</span></span>
@template.report.status(status = result.grade().status())
</summary>
<div class="inside">
<p class="heading"><a href="${page.address(result)}" target="_blank">The student's page</a> <span class="quiet">${Wording.file(result)}</span> <span class="score">${Wording.score(result)}</span></p>
@if(Wording.hasCauseElsewhere(result))
<p class="notice">${Wording.cause(result)}</p>
@endif
@template.report.findings(findings = page.findings(result))
@template.report.decision(exercise = result.exercise().id(), student = result.student().id())
</div>
</details>

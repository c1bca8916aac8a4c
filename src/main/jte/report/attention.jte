@import dev.nerode.batch.Result
@import dev.nerode.diagnostic.Diagnostic
@import dev.nerode.report.html.ClassPage
@import dev.nerode.report.html.Prose
@import dev.nerode.report.html.Wording
@import dev.nerode.text.English
@import java.util.List
@param ClassPage page
!{List<Diagnostic> notices = page.notices();}
!{int similar = page.similarity().groups().size();}
<section id="attention">
<h2>Needs a person</h2>
@if(notices.isEmpty() && page.cases().isEmpty() && similar == 0)
<p><span class="status correct">Nothing does.</span></p>
@endif
@for(Diagnostic notice : notices.subList(0, Math.min(notices.size(), ClassPage.NOTICES_SHOWN)))
<p class="notice">${Wording.notice(notice)}</p>
@endfor
@if(notices.size() > ClassPage.NOTICES_SHOWN)
<details>
<summary>${English.count(notices.size() - ClassPage.NOTICES_SHOWN, "more notice")}</summary>
@for(Diagnostic notice : notices.subList(ClassPage.NOTICES_SHOWN, notices.size()))
<p class="notice">${Wording.notice(notice)}</p>
@endfor
</details>
@endif
@if(similar > 0)
<p class="notice"><a href="#similar">${English.count(similar, "set")} of drawings</a> may have been copied.</p>
@endif
@for(int i = 0; i < Math.min(page.cases().size(), ClassPage.MOST_DIAGRAMS); i++)
!{Result result = page.cases().get(i);}
<details class="case card" id="${page.anchor(result)}" data-language="${result.grade().fingerprint()}">
<summary>
<span class="name"><b>${Wording.name(result.student())}</b>, ${result.exercise().id()}<span class="quiet">${Wording.cause(result)}</span></span>
@template.report.status(status = result.grade().status())
</summary>
<div class="inside">
<p class="heading"><a href="${page.address(result)}" target="_blank">The student's page</a> <span class="quiet">${Wording.file(result)}</span> <span class="score">${Wording.score(result)}</span></p>
@template.report.findings(findings = page.findings(result))
@template.report.decision(exercise = result.exercise().id(), student = result.student().id())
</div>
</details>
@endfor
@if(page.cases().size() > ClassPage.MOST_DIAGRAMS)
<details class="rare">
<summary>${English.count(page.cases().size() - ClassPage.MOST_DIAGRAMS, "more answer")}</summary>
@for(Result result : page.cases().subList(ClassPage.MOST_DIAGRAMS, page.cases().size()))
<p id="${page.anchor(result)}" data-language="${result.grade().fingerprint()}"><a href="${page.address(result)}" target="_blank">${Wording.name(result.student())}</a>, ${result.exercise().id()}: ${Wording.cause(result)}
<button class="screen" data-exercise="${result.exercise().id()}" data-student="${result.student().id()}">Decide</button></p>
@endfor
</details>
@endif
</section>

@import dev.nerode.batch.student.Result
@import dev.nerode.report.html.ClassPage
@import dev.nerode.report.html.Notice
@import dev.nerode.report.html.Wording
@import dev.nerode.text.English
@import java.util.List
@param ClassPage page
!{List<Notice> notices = page.warnings();}
!{List<Notice> notes = page.notes();}
!{int cases = page.cases().size();}
!{int similar = page.similarity().groups().size();}
<section id="attention">
<h2>Needs a person</h2>
@if(page.isSettled())
<p><span class="status correct">Nothing does.</span></p>
@endif
@for(Notice notice : notices.subList(0, Math.min(notices.size(), ClassPage.NOTICES_SHOWN)))
@template.report.notice(notice = notice)
@endfor
@if(notices.size() > ClassPage.NOTICES_SHOWN)
<details>
<summary>${English.count(notices.size() - ClassPage.NOTICES_SHOWN, "more notice")}</summary>
@for(Notice notice : notices.subList(ClassPage.NOTICES_SHOWN, notices.size()))
@template.report.notice(notice = notice)
@endfor
</details>
@endif
@if(similar > 0)
<p class="notice">In <a href="#similar">${English.count(similar, "set")} of drawings</a>, different students have their states on the same pixels.</p>
@endif
@for(Result result : page.cases().subList(0, Math.min(cases, ClassPage.CASES_SHOWN)))
@template.report.pending(page = page, result = result)
@endfor
@if(cases > ClassPage.CASES_SHOWN)
<details class="rare">
<summary>${English.count(cases - ClassPage.CASES_SHOWN, "more answer needs", "more answers need")} a person</summary>
@for(int i = ClassPage.CASES_SHOWN; i < cases; i++)
!{Result result = page.cases().get(i);}
@if(i < ClassPage.MOST_DIAGRAMS)
@template.report.pending(page = page, result = result)
@else
<p id="${page.anchor(result)}" data-language="${result.grade().fingerprint()}"><a href="${page.address(result)}" target="_blank">${Wording.name(result.student())}</a>, ${result.exercise().id()}: ${Wording.cause(result)}
<button class="screen" data-exercise="${result.exercise().id()}" data-student="${result.student().id()}">Decide</button></p>
@endif
@endfor
</details>
@endif
@if(!notes.isEmpty())
<details class="notes quiet">
<summary>Notes that need no action</summary>
@for(Notice note : notes)
@template.report.notice(notice = note)
@endfor
</details>
@endif
</section>

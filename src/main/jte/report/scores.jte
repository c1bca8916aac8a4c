@import dev.nerode.batch.student.Result
@import dev.nerode.batch.student.StudentResults
@import dev.nerode.grading.result.Points
@import dev.nerode.grading.result.Status
@import dev.nerode.report.html.ClassPage
@import dev.nerode.report.html.ExerciseSection
@import dev.nerode.report.html.Wording
@import dev.nerode.text.English
@param ClassPage page
<section id="students">
<h2>Students</h2>
<div class="tools">
<input id="search" type="search" placeholder="Find a student" aria-label="Find a student" autocomplete="off">
<select id="filter" aria-label="Only students with an answer of this kind" autocomplete="off">
<option value="">Everyone</option>
@for(Status status : Status.values())
<option value="${English.keyword(status)}">${status.label()}</option>
@endfor
<option value="decided">Decided by a person</option>
</select>
<span class="quiet" id="row-count" role="status"></span>
<button id="show-all" hidden></button>
<span class="quiet key">Click a score to change it, or a heading to sort.</span>
</div>
<div class="sheet">
<table id="scores" class="${page.sections().size() > ClassPage.LEVEL_HEADINGS ? "many" : null}">
<thead><tr>
<th scope="col"><button>Student</button></th>
<th scope="col"><button>Total</button></th>
@for(ExerciseSection section : page.sections())
<th scope="col" data-exercise="${section.exercise().id()}" data-points="${Points.text(section.exercise().points())}" data-anchor="${Wording.anchor(section.index())}" data-language="${section.rightLanguage()}"><button title="${Wording.title(section.exercise())}">${section.exercise().id()}</button></th>
@endfor
</tr></thead>
<tbody>
@for(int i = 0; i < page.results().students().size(); i++)
!{StudentResults student = page.results().students().get(i);}
<tr data-student="${student.student().id()}" class="${i >= ClassPage.FIRST_ROWS ? "beyond" : null}"><th scope="row"><a href="${page.address(student.student())}" target="_blank">${Wording.label(student.student())}</a></th><td class="total">${Points.text(student.score())}</td>@for(Result result : student.results())<td class="${English.keyword(result.grade().status()) + (result.isDecided() ? " decided" : "")}" data-shown="${page.anchor(result)}">${result.grade().status() == Status.MISSING && !result.isDecided() ? "–" : Points.text(result.grade().score())}</td>@endfor</tr>
@endfor
</tbody>
</table>
</div>
<p class="quiet heading"><span>✗ incorrect</span> <span>! breaks a rule</span> <span>? needs review</span> <span>⊘ unreadable</span> <span>– missing</span> <span>✎ decided by a person</span> <span>→ typed, but not applied yet</span></p>
</section>

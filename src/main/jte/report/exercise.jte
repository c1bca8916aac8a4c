@import dev.nerode.batch.Mistake
@import dev.nerode.batch.student.Result
@import dev.nerode.grading.result.Points
@import dev.nerode.report.html.ClassPage
@import dev.nerode.report.html.ExerciseSection
@import dev.nerode.report.html.Wording
@import dev.nerode.text.English
@param ClassPage page
@param ExerciseSection section
!{String id = section.exercise().id();}
<details class="exercise card" id="${Wording.anchor(section.index())}" data-exercise="${id}" open="${page.isUnfolded(section)}">
<summary>
<span class="name"><b>${Wording.title(section.exercise())}</b><span class="quiet">${Wording.title(section.exercise()).equals(id) ? "" : id}</span></span>
@template.report.histogram(histogram = section.histogram())
<span class="measure"><b>${section.correct()} of ${section.answered().size()}</b><span class="quiet">correct</span></span>
<span class="measure"><b>${section.mean()} of ${Points.text(section.exercise().points())}</b><span class="quiet">mean</span></span>
<span class="measure"><b>${section.mistakes().size()}</b><span class="quiet">${section.mistakes().size() == 1 ? "mistake" : "mistakes"}</span></span>
</summary>
<div class="inside">
<p class="lines">${Wording.prompt(section.exercise())}</p>
@template.report.given(pictures = page.given(section.exercise()))
@for(int rank = 0; rank < page.drawn(section); rank++)
!{Mistake mistake = section.mistakes().get(rank);}
!{Result example = ExerciseSection.example(mistake);}
!{int count = mistake.results().size();}
<article class="mistake" id="${section.anchor(rank)}" data-key="${mistake.key()}" data-language="${mistake.fingerprint()}" data-title="mistake ${rank + 1} (${English.count(count, "student")})">
<div class="heading">
<h3>${rank + 1}. ${ExerciseSection.symptom(mistake)}</h3>
<span class="status ${English.keyword(example.grade().status())}">${English.count(count, "student")}</span>
<span class="score">${section.scores(mistake)}</span>
</div>
@if(count <= ClassPage.NAMES_SHOWN)
<p class="who quiet">@template.report.who(page = page, results = mistake.results())${count == 1 ? "" : " · shown: " + Wording.name(example.student())}</p>
@else
<details class="who quiet"><summary>Shown: ${Wording.name(example.student())}, one of ${English.grouped(count)}</summary>@template.report.who(page = page, results = mistake.results())</details>
@endif
@template.report.findings(findings = page.findings(example))
@template.report.decision(exercise = id, mistake = mistake.key())
</article>
@endfor
@if(page.drawn(section) < section.mistakes().size())
<details class="rare mistake">
<summary>${English.count(section.mistakes().size() - page.drawn(section), "rarer mistake")}; the diagrams are on the students' pages</summary>
@for(int rank = page.drawn(section); rank < section.mistakes().size(); rank++)
!{Mistake mistake = section.mistakes().get(rank);}
<p id="${section.anchor(rank)}" data-key="${mistake.key()}" data-language="${mistake.fingerprint()}" data-title="mistake ${rank + 1} (${English.count(mistake.results().size(), "student")})">${rank + 1}. ${ExerciseSection.symptom(mistake)}; ${section.scores(mistake)}: @template.report.who(page = page, results = mistake.results())
<button class="screen" data-exercise="${id}" data-mistake="${mistake.key()}">Decide</button></p>
@endfor
</details>
@endif
</div>
</details>

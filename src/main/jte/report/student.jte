@import dev.nerode.batch.student.Result
@import dev.nerode.grading.result.Points
@import dev.nerode.grading.result.Status
@import dev.nerode.report.html.Assets
@import dev.nerode.report.html.Notice
@import dev.nerode.report.html.Prose
@import dev.nerode.report.html.StudentPage
@import dev.nerode.report.html.Wording
@import dev.nerode.text.English
@param StudentPage page
!{String heading = page.title().isEmpty() ? "Feedback" : page.title();}
!{String student = Wording.label(page.results().student());}
<!doctype html>
<html lang="en">
@template.report.head(title = heading + ": " + student, style = Assets.STUDENT_STYLE)
<body>
<main>
<header class="heading">
<h1>${heading}</h1>
<span class="score total">${Points.outOf(page.results().score(), page.results().points())}</span>
</header>
<p>For ${student}.
@if(page.results().needsReview())
The total is provisional until a person has looked at the answers marked “Needs review”.
@endif
</p>
@for(Notice notice : page.notices())
@template.report.notice(notice = notice)
@endfor
@if(page.parts().size() > 1)
<nav aria-label="Exercises">
@for(int i = 0; i < page.parts().size(); i++)
!{Result result = page.parts().get(i).result();}
<a class="status ${English.keyword(result.grade().status())}" href="#${Wording.anchor(i)}">${result.exercise().id()}</a>
@endfor
</nav>
@endif
@for(int i = 0; i < page.parts().size(); i++)
!{StudentPage.Card part = page.parts().get(i);}
!{Result result = part.result();}
<section class="card" id="${Wording.anchor(i)}">
<div class="heading">
<h2>${Wording.title(result.exercise())}</h2>
@template.report.status(status = result.grade().status())
<span class="score">${Wording.score(result)}</span>
</div>
<p class="prompt lines">${Wording.prompt(result.exercise())}</p>
@template.report.given(pictures = part.handout().given())
@if(!result.comment().isEmpty())
<p class="comment lines"><b>Your grader:</b> ${new Prose(result.comment())}</p>
@endif
@if(result.grade().status() == Status.MISSING)
<p>No file is named <code>${result.exercise().id()}</code>, or anything like it.</p>
@endif
@template.report.findings(findings = part.findings())
@if(result.file().isPresent())
<p class="quiet">From ${Wording.file(result)}</p>
@endif
@if(part.handout().solution() != null)
<details class="solution" open="${result.grade().status() != Status.CORRECT}">
<summary>A model answer</summary>
@template.report.picture(picture = part.handout().solution())
</details>
@endif
</section>
@endfor
</main>
@if(page.isInteractive())
${Assets.STEPPER}
@endif
</body>
</html>

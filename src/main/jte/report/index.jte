@import dev.nerode.report.html.Assets
@import dev.nerode.report.html.ClassPage
@import dev.nerode.report.html.ExerciseSection
@import dev.nerode.text.English
@param ClassPage page
<!doctype html>
<html lang="en">
@template.report.head(title = page.title(), style = Assets.CLASS_STYLE)
<body>
<div class="bar">
<nav aria-label="Sections">
<div class="links">
<a href="#attention">Needs a person</a>
<a href="#students">Students</a>
<a href="#exercises">Mistakes</a>
<a href="#similar">Similar drawings</a>
<a href="#decisions">Decisions</a>
</div>
<button id="save">Save<span class="spare"> overrides.yaml</span><span id="unsaved"></span></button>
</nav>
</div>
<main>
<header>
<h1>${page.title()}</h1>
<dl class="figures">
<div><dt>Students</dt><dd>${English.grouped(page.results().students().size())}</dd></div>
<div><dt>Answers</dt><dd>${English.grouped(page.answers())}</dd></div>
<div><dt>Correct</dt><dd>${page.correctShare()}</dd></div>
<div><dt>Mean total</dt><dd>${page.meanShare()}</dd></div>
<div><dt>Distinct mistakes</dt><dd>${English.grouped(page.mistakes())}</dd></div>
</dl>
<noscript><p class="notice">Sorting, searching and typing scores need JavaScript, which is switched off.</p></noscript>
<p class="notice" id="no-storage" hidden>This browser does not let the page remember what you type. Save overrides.yaml before you close or reload it.</p>
</header>
@template.report.attention(page = page)
@template.report.scores(page = page)
<section id="exercises">
<h2>Mistakes, by exercise</h2>
<p class="quiet">Answers with the same language or outputs that break the same rules are one mistake, however they were drawn. A score typed for it goes to everyone who made it.</p>
@for(ExerciseSection section : page.sections())
@template.report.exercise(page = page, section = section)
@endfor
</section>
@template.report.similar(page = page)
<section id="decisions" data-given="${page.decisionsJson()}">
<h2>Decisions</h2>
<p class="notice" id="saved" role="status" hidden>Your browser has downloaded overrides.yaml, with every decision below. Run the same <code>nerode grade</code> again, adding <code>--overrides</code> and that file's path; then reload this page.</p>
<p class="quiet">Scores and comments typed on this page stay in this browser. They count once you save overrides.yaml and grade again with it.</p>
<ul id="decision-list"></ul>
</section>
</main>
<dialog id="editor" aria-labelledby="editor-title">
<h3 id="editor-title"></h3>
<p id="editor-result"></p>
<div class="decision"></div>
<p class="heading close"><a id="editor-answer">Show on this page</a> <a id="editor-page" target="_blank">Open the student's page</a></p>
<p class="close"><button id="done">Done</button></p>
</dialog>
<template id="fields">
<label>Score<input inputmode="decimal" placeholder="as graded" autocomplete="off"></label>
<label>Comment, shown in the feedback<textarea rows="1" autocomplete="off"></textarea></label>
<output></output>
</template>
${Assets.NAVIGATION}
${Assets.DECISIONS}
${Assets.STEPPER}
</body>
</html>

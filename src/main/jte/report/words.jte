@import dev.nerode.feedback.Counterexamples
@import dev.nerode.report.html.Findings
@import dev.nerode.report.html.Markup
@import dev.nerode.report.html.Prose
@import dev.nerode.text.Notation
@param Counterexamples block
@param Findings findings
<h4>${block.heading()}</h4>
@if(block.columns().isEmpty())
<p class="words">
@for(Counterexamples.Example example : Findings.shown(block))
@template.report.word(example = example, frames = findings.frames().get(example.word()))
@endfor
</p>
@else
<table class="words">
<tr>@for(String column : block.columns())<th scope="col">${column}</th>@endfor</tr>
@for(Counterexamples.Example example : Findings.shown(block))
<tr><td>@template.report.word(example = example, frames = findings.frames().get(example.word()))</td>@for(String cell : example.cells())<td>${Notation.printable(cell)}</td>@endfor</tr>
@endfor
</table>
@endif
@if(!block.firstPath().isEmpty())
<p class="quiet">${new Prose(block.firstPath())}</p>
@endif
@if(!block.firstTrees().isEmpty())
<div class="trees">@for(Markup tree : Findings.trees(block))${tree}@endfor</div>
@endif

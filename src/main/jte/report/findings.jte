@import dev.nerode.diagnostic.Diagnostic
@import dev.nerode.feedback.Counterexamples
@import dev.nerode.feedback.FeedbackView
@import dev.nerode.report.html.Findings
@import dev.nerode.report.html.Prose
@import dev.nerode.report.html.Wording
@import dev.nerode.text.Notation
@import java.util.List
@param Findings findings
!{FeedbackView feedback = findings.feedback();}
<div class="answer">
@if(findings.picture() != null)
@template.report.picture(picture = findings.picture())
@endif
@if(!feedback.isSilent() || !feedback.readAs().isEmpty())
<div class="findings">
@if(feedback.readAs().size() == 1)
<h4>Read as</h4>
<p><code>${Notation.printable(feedback.readExpression())}</code></p>
@elseif(!feedback.readAs().isEmpty())
<h4>Read as</h4>
<table class="reading">
@for(List<String> row : feedback.readAs())
<tr>@for(String cell : row)<td>${Notation.printable(cell)}</td>@endfor</tr>
@endfor
</table>
@endif
@if(!feedback.caveat().isEmpty())
<p>${feedback.caveat()}</p>
@endif
@for(Counterexamples block : feedback.counterexamples())
@template.report.words(block = block, findings = findings)
@endfor
@if(!feedback.hints().isEmpty())
<h4>Hints</h4>
@for(FeedbackView.Advice hint : feedback.hints())
<p>${new Prose(hint.text())}</p>
@endfor
@endif
@if(!feedback.remarks().isEmpty())
<h4>Notes</h4>
@for(Diagnostic remark : feedback.remarks())
<p>${Prose.of(remark)}</p>
@if(!Wording.excerpt(remark).isEmpty())
<pre class="excerpt">${Wording.excerpt(remark)}</pre>
@endif
@endfor
@endif
@if(!feedback.explanation().isEmpty())
<h4>Why this score</h4>
<p>${new Prose(feedback.explanation())}</p>
@endif
</div>
@endif
</div>

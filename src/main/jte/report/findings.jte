@import dev.nerode.diagnostic.Diagnostic
@import dev.nerode.feedback.Counterexamples
@import dev.nerode.feedback.FeedbackView
@import dev.nerode.report.html.Findings
@import dev.nerode.report.html.Prose
@import dev.nerode.report.html.Wording
@param Findings findings
!{FeedbackView feedback = findings.feedback();}
<div class="answer">
@if(findings.picture() != null)
@template.report.picture(picture = findings.picture())
@endif
@if(!feedback.isSilent())
<div class="findings">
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

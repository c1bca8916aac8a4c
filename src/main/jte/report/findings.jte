@import dev.nerode.report.html.Findings
@import dev.nerode.report.html.Prose
@param Findings findings
<div class="answer">
@if(findings.picture() != null)
@template.report.picture(picture = findings.picture())
@endif
@if(!findings.isSilent())
<div class="findings">
@template.report.words(words = findings.wronglyAccepted(), accepted = true)
@template.report.words(words = findings.wronglyRejected(), accepted = false)
@if(!findings.hints().isEmpty())
<h4>Hints</h4>
@for(Prose hint : findings.hints())
<p>${hint}</p>
@endfor
@endif
@if(!findings.remarks().isEmpty())
<h4>Notes</h4>
@for(Findings.Remark remark : findings.remarks())
<p>${remark.message()}</p>
@if(!remark.excerpt().isEmpty())
<pre class="excerpt">${remark.excerpt()}</pre>
@endif
@endfor
@endif
@if(findings.explanation() != null)
<h4>Why this score</h4>
<p>${findings.explanation()}</p>
@endif
</div>
@endif
</div>

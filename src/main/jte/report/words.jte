@import dev.nerode.report.html.Findings
@import java.util.List
@param List<Findings.Word> words
@param boolean accepted
@if(!words.isEmpty())
<h4>${accepted ? "Accepted, but should be rejected" : "Rejected, but should be accepted"}</h4>
<p class="words">
@for(Findings.Word word : words)
@if(word.steps() == null)
<code>${word.shown()}</code>
@else
<button title="Step through this word" aria-pressed="false" data-word="${word.word()}" data-steps="${word.steps()}" data-accepted="${accepted}">${word.shown()}</button>
@endif
@endfor
</p>
@if(!words.get(0).path().isEmpty())
<p class="quiet"><code>${words.get(0).shown()}</code>: ${words.get(0).path()}.</p>
@endif
@endif

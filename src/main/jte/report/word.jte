@import dev.nerode.feedback.Counterexamples
@import dev.nerode.text.Notation
@param Counterexamples.Example example
@param String frames
@if(frames == null)
<code>${Notation.printable(example.shown())}</code>
@else
<button title="Step through this word" aria-pressed="false" data-word="${example.word()}" data-steps="${frames}">${Notation.printable(example.shown())}</button>
@endif

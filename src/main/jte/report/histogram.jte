@import dev.nerode.grading.result.Points
@import dev.nerode.report.html.Histogram
@param Histogram histogram
<svg class="histogram" role="img" aria-label="${histogram.describe()}" width="132" height="45">
@for(int bar = 0; bar < histogram.counts().size(); bar++)
@if(histogram.height(bar) > 0)
<rect class="${bar == histogram.counts().size() - 1 ? "full" : null}" x="${12 * bar + 1}" y="${Histogram.HEIGHT - histogram.height(bar)}" width="10" height="${histogram.height(bar)}"><title>${histogram.describe(bar)}</title></rect>
@endif
@endfor
<path d="M0 32.5H132"/><text x="3" y="44">0</text><text x="132" y="44" text-anchor="end">${Points.text(histogram.points())}</text>
</svg>

@import dev.nerode.report.html.Picture
@param Picture picture
<figure class="${picture.wide() ? "wide" : null}">
@if(!picture.text().isEmpty())
<pre>${picture.text()}</pre>
@endif
@if(picture.svg() != null)
<div class="picture">${picture.svg()}</div>
<figcaption>
${picture.caption()}
@if(picture.path() != null)
<span class="path-key">Thick: the path of <code>${picture.path()}</code>.</span>
@endif
@if(picture.wide())
<button class="enlarge screen">Full size</button>
@endif
</figcaption>
@endif
</figure>

@import dev.nerode.report.html.Picture
@import java.util.List
@param List<Picture> pictures
@if(!pictures.isEmpty())
<details class="given">
<summary>What the exercise gives</summary>
<div class="pair">
@for(Picture picture : pictures)
@template.report.picture(picture = picture)
@endfor
</div>
</details>
@endif

@import dev.nerode.batch.Result
@import dev.nerode.batch.Similarity
@import dev.nerode.report.html.ClassPage
@import dev.nerode.report.html.Wording
@import dev.nerode.text.English
@param ClassPage page
!{int drawn = page.drawnGroups();}
<section id="similar">
<h2>Similar drawings</h2>
@if(page.similarity().groups().isEmpty())
<p class="quiet">No two files have their states at the same hand-placed positions.</p>
@else
<p class="quiet">Two people hardly ever drop states on the same pixels. This is a reason to ask, not proof, and it changes no score.</p>
@endif
@for(int i = 0; i < page.similarity().groups().size(); i++)
!{Similarity.Group group = page.similarity().groups().get(i);}
<details class="case card" open="${i == 0}">
<summary><span class="name"><b>${English.and(group.results().stream().map(result -> Wording.name(result.student())).toList())}</b>, ${group.exercise().id()}<span class="quiet">${group.reason()}</span></span></summary>
<div class="inside pair">
@for(Result result : group.results())
<div>
@if(i < drawn)
@template.report.picture(picture = page.picture(result))
@endif
<p class="quiet"><a href="${page.address(result)}" target="_blank">${Wording.name(result.student())}</a> · ${Wording.file(result)}</p>
</div>
@endfor
</div>
</details>
@endfor
@for(Similarity.Starter starter : page.similarity().starters())
<p class="notice">${English.grouped(starter.drawings())} drawings for ${starter.exercise().id()} share a layout with many others. It was taken to come from a starter file or a lecture, and ignored. If you handed none out, look at them.</p>
@endfor
</section>

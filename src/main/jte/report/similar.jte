@import dev.nerode.batch.Similarity
@import dev.nerode.report.html.ClassPage
@import dev.nerode.text.English
@import java.util.List
@param ClassPage page
!{int drawn = page.drawnGroups();}
!{List<Similarity.Group> groups = page.similarity().groups();}
<section id="similar">
<h2>Similar drawings</h2>
@if(groups.isEmpty())
<p class="quiet">No two files have their states at the same hand-placed positions.</p>
@else
<p class="quiet">Two people hardly ever drop states on the same pixels. This is a reason to ask, not proof, and it changes no score.</p>
@endif
@for(int i = 0; i < Math.min(groups.size(), ClassPage.CASES_SHOWN); i++)
@template.report.alike(page = page, group = groups.get(i), unfolded = i == 0)
@endfor
@if(groups.size() > ClassPage.CASES_SHOWN)
<details class="rare">
<summary>${English.count(groups.size() - ClassPage.CASES_SHOWN, "more set")}</summary>
@for(int i = ClassPage.CASES_SHOWN; i < groups.size(); i++)
@if(i < drawn)
@template.report.alike(page = page, group = groups.get(i))
@else
<p>@template.report.who(page = page, results = groups.get(i).results()); ${groups.get(i).exercise().id()}: ${groups.get(i).reason()}</p>
@endif
@endfor
</details>
@endif
@for(Similarity.Starter starter : page.similarity().starters())
<p class="notice">${English.grouped(starter.drawings())} drawings for ${starter.exercise().id()} share a layout with many others. It was taken to come from a starter file or a lecture, and ignored. If you handed none out, look at them.</p>
@endfor
</section>

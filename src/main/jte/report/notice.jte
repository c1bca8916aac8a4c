@import dev.nerode.report.html.Notice
@import dev.nerode.text.English
@param Notice notice
@if(notice.places().size() == 1)
<p class="notice">${notice.places().get(0).isEmpty() ? "" : notice.places().get(0) + ": "}${notice.message()}</p>
@else
<details class="notice">
<summary><b>${English.count(notice.places().size(), "file")}:</b> ${notice.message()}</summary>
<p class="lines">${String.join("\n", notice.places())}</p>
</details>
@endif

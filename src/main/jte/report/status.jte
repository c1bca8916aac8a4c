@import dev.nerode.grading.result.Status
@import dev.nerode.text.English
@param Status status
<span class="status ${English.keyword(status)}">${status.label()}</span>

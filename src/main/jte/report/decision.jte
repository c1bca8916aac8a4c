@param String exercise
@param String student = null
@param String mistake = null
<%-- decisions.js adds the fields when they come into view: hundreds of them would slow the page. --%>
<div class="decision" data-exercise="${exercise}" data-student="${student}" data-mistake="${mistake}"></div>

@param String exercise = null
@param String student = null
@param String fingerprint = null
@param String scoreLabel = "Score"
<form class="decision" data-exercise="${exercise}" data-student="${student}" data-fingerprint="${fingerprint}" autocomplete="off">
<label>${scoreLabel}<input inputmode="decimal" placeholder="as graded"></label>
<label>Comment for the ${fingerprint == null ? "student" : "students"}<textarea rows="1"></textarea></label>
<output></output>
</form>

@import dev.nerode.batch.student.Result
@import dev.nerode.report.html.ClassPage
@import dev.nerode.report.html.Wording
@import java.util.List
@param ClassPage page
@param List<Result> results
@for(int i = 0; i < results.size(); i++)<a href="${page.address(results.get(i))}" target="_blank">${Wording.name(results.get(i).student())}</a>${i + 1 < results.size() ? ", " : ""}@endfor

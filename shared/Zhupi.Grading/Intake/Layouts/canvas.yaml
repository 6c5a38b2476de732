name: Canvas

# berganna_4101_880013_我的周末.docx, berganna_LATE_4101_text.html. A number that could be a date is somebody's own way of naming files.
path: |
  (^|/) (?<learner_name>[\p{Ll}\p{Lo}-]*) _ ((LATE|late)_)? (?!20[0-9]{2}[01][0-9][0-3][0-9]_) (?<learner_id>[0-9]{3,}) _
  ( (text|link)\.html | (question_[0-9]+_)? (?!20[0-9]{2}[01][0-9][0-3][0-9]_) [0-9]{4,} _ (.*/)? (?<title>[^/]*?) (\.[^./]*)? ) $

# A quiz's student analysis. Its score is 0 until the essay has been marked, and so says nothing.
marks: [sectionid, "attempt|ncorrect"]
columns:
  learner_id: [sisid, id]
  ignore: [score, sectionid, sectionsisid]

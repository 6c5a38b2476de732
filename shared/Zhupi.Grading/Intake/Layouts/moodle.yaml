name: Moodle

# Anna Berg_501_assignsubmission_file_/我的周末.docx, or the same without the folder.
# The number is new in every assignment, so the name is the learner.
path: |
  (^|/) (?<learner_name>[^/]+?) _ (?<account>[0-9]+) _assignsubmission_
  ( onlinetext.* | [a-z]+ [_/]+ (.*/)? (?<title>[^/]*?) (\.[^./]*)? ) $

# A quiz's responses.
marks: ["(response|回答|作答|答案|回应)[0-9]+"]
answer: "(response|回答|作答|答案|回应)(?<n>[0-9]+)"
question: "(question|试题|问题|题目)(?<n>[0-9]+)"
columns:
  date: ["completed|完成于|完成时间|已完成", "started(on)?|开始于|开始时间"]

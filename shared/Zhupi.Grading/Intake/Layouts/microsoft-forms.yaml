name: Microsoft Forms

# A quiz has points and feedback beside each question.
marks: ["starttime|开始时间", "completiontime|完成时间"]
columns:
  date: ["completiontime|完成时间"]
  teacher_score: ["totalpoints|总分|总点数"]
  ignore: ["(points|feedback|quizfeedback|测验意见反应|测验反馈|意见反应|反馈|点数).*"]

name: 問卷星

marks: ["提交答卷时间", "所用时间|来源"]
columns:
  date: ["提交答卷时间"]
  ignore: ["来源(详情)?", "来自ip"]

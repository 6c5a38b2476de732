# The workbook's sheets and headings. A heading is filed under the header that the column has in a CSV file.
sheet.summary: { en: "Summary", zh-Hant: "總覽", zh-Hans: "总览" }
sheet.flagged: { en: "Flagged", zh-Hant: "請留意", zh-Hans: "请留意" }
sheet.learners: { en: "Learners", zh-Hant: "學習者", zh-Hans: "学习者" }
sheet.essays: { en: "Essays", zh-Hant: "作文", zh-Hans: "作文" }
sheet.findings: { en: "Findings", zh-Hant: "檢出錯誤", zh-Hans: "检出错误" }
sheet.categories: { en: "Categories", zh-Hant: "類別", zh-Hans: "类别" }
sheet.commonErrors: { en: "Common errors", zh-Hant: "常見錯誤", zh-Hans: "常见错误" }
sheet.checkerMarks: { en: "Checker's marks", zh-Hant: "標記採納情形", zh-Hans: "标记采纳情况" }
sheet.le: { en: "了", zh-Hant: "了", zh-Hans: "了" }
sheet.comparisons: { en: "Comparisons", zh-Hant: "群體比較", zh-Hans: "群体比较" }
sheet.differing: { en: "Scores that differ", zh-Hant: "評分差距", zh-Hans: "评分差距" }
sheet.notices: { en: "Rejected and warnings", zh-Hant: "未批改與警告", zh-Hans: "未批改与警告" }
sheet.about: { en: "About", zh-Hant: "說明", zh-Hans: "说明" }

# Who and what.
scope: { en: "Group by", zh-Hant: "分組", zh-Hans: "分组" }
name: { en: "Group", zh-Hant: "群體", zh-Hans: "群体" }
batch: { en: "Batch", zh-Hant: "批次", zh-Hans: "批次" }
essay_id: { en: "Essay", zh-Hant: "作文編號", zh-Hans: "作文编号" }
learner_id: { en: "Learner", zh-Hant: "學習者", zh-Hans: "学习者" }
learner_name: { en: "Name", zh-Hant: "姓名", zh-Hans: "姓名" }
class: { en: "Class", zh-Hant: "班級", zh-Hans: "班级" }
level: { en: "Level", zh-Hant: "等級", zh-Hans: "等级" }
l1: { en: "Native language", zh-Hant: "母語", zh-Hans: "母语" }
title: { en: "Title", zh-Hant: "題目", zh-Hans: "题目" }
date: { en: "Date", zh-Hant: "日期", zh-Hans: "日期" }
teacher_score: { en: "Teacher's score", zh-Hant: "教師評分", zh-Hans: "教师评分" }
text: { en: "Text", zh-Hant: "原文", zh-Hans: "原文" }

# Figures.
essays: { en: "Essays", zh-Hant: "篇數", zh-Hans: "篇数" }
learners: { en: "Learners", zh-Hant: "人數", zh-Hans: "人数" }
characters: { en: "Characters", zh-Hant: "字數", zh-Hans: "字数" }
sentences: { en: "Sentences", zh-Hant: "句數", zh-Hans: "句数" }
errors_found: { en: "Errors found", zh-Hant: "檢出錯誤", zh-Hans: "检出错误" }
per_100: { en: "Per 100 characters", zh-Hant: "每百字", zh-Hans: "每百字" }
per_100_low: { en: "95% interval, from", zh-Hant: "95% 區間下限", zh-Hans: "95% 区间下限" }
per_100_high: { en: "95% interval, to", zh-Hant: "95% 區間上限", zh-Hans: "95% 区间上限" }
small: { en: "Small sample", zh-Hant: "樣本少", zh-Hans: "样本少" }
spelling: { en: "Wrong character", zh-Hant: "錯別字", zh-Hans: "错别字" }
redundant: { en: "Redundant word", zh-Hant: "贅詞", zh-Hans: "赘词" }
missing: { en: "Missing word", zh-Hant: "缺詞", zh-Hans: "缺词" }
selection: { en: "Wrong word", zh-Hant: "誤用", zh-Hans: "误用" }
order: { en: "Word order", zh-Hant: "錯序", zh-Hans: "错序" }
estimated_grammar_errors: { en: "Grammar errors, estimated", zh-Hant: "語法錯誤估計數", zh-Hans: "语法错误估计数" }
advisory_score: { en: "Advisory score", zh-Hant: "參考分數", zh-Hans: "参考分数" }
percentile_in_level: { en: "Percentile in level", zh-Hant: "等級內百分位", zh-Hans: "等级内百分位" }
accuracy: { en: "Accuracy", zh-Hant: "準確度", zh-Hans: "准确度" }
vocabulary: { en: "Vocabulary", zh-Hant: "用詞", zh-Hans: "用词" }
sentence_variety: { en: "Sentence variety", zh-Hant: "句式變化", zh-Hans: "句式变化" }
fluency: { en: "Fluency", zh-Hant: "流暢度", zh-Hans: "流畅度" }
length: { en: "Length", zh-Hant: "長度", zh-Hans: "长度" }

# Findings.
offset: { en: "Position", zh-Hant: "位置", zh-Hans: "位置" }
type: { en: "Type", zh-Hant: "類型", zh-Hans: "类型" }
category: { en: "Category", zh-Hant: "類別", zh-Hans: "类别" }
category_id: { en: "Category id", zh-Hant: "類別代碼", zh-Hans: "类别代码" }
before: { en: "Before", zh-Hant: "前文", zh-Hans: "前文" }
original: { en: "Written", zh-Hant: "原文", zh-Hans: "原文" }
after: { en: "After", zh-Hant: "後文", zh-Hans: "后文" }
suggestions: { en: "Suggestions", zh-Hant: "建議", zh-Hans: "建议" }
correction: { en: "Correction", zh-Hant: "改正", zh-Hans: "改正" }
confidence: { en: "Confidence", zh-Hant: "把握", zh-Hans: "把握" }
rule: { en: "Rule", zh-Hant: "規則", zh-Hans: "规则" }
message: { en: "Explanation", zh-Hant: "說明", zh-Hans: "说明" }
count: { en: "Times", zh-Hant: "次數", zh-Hans: "次数" }
example: { en: "Example", zh-Hant: "例句", zh-Hans: "例句" }

# Reviews.
reviewed: { en: "Reviewed", zh-Hant: "已複核", zh-Hans: "已复核" }
grade: { en: "Grade", zh-Hant: "成績", zh-Hans: "成绩" }
comment: { en: "Comment", zh-Hant: "評語", zh-Hans: "评语" }
note: { en: "Teacher's note", zh-Hant: "教師批註", zh-Hans: "教师批注" }
reviewed_essays: { en: "Essays reviewed", zh-Hant: "已複核篇數", zh-Hans: "已复核篇数" }
shown: { en: "Marks shown", zh-Hant: "檢查器標記數", zh-Hans: "检查器标记数" }
kept: { en: "Kept", zh-Hant: "採納", zh-Hans: "采纳" }
changed: { en: "Changed", zh-Hant: "修改", zh-Hans: "修改" }
rejected: { en: "Rejected", zh-Hant: "刪除", zh-Hans: "删除" }
added: { en: "Added by teachers", zh-Hant: "教師新增", zh-Hans: "教师新增" }
kept_rate: { en: "Share of marks kept", zh-Hant: "標記採納率", zh-Hans: "标记采纳率" }

# Flags, and teachers' scores.
flag: { en: "Flag", zh-Hant: "提醒", zh-Hans: "提醒" }
flags: { en: "Flags", zh-Hant: "提醒", zh-Hans: "提醒" }
flag.duplicate: { en: "Duplicate", zh-Hant: "雷同", zh-Hans: "雷同" }
flag.repetitive: { en: "Repetitive", zh-Hant: "內容重複", zh-Hans: "内容重复" }
flag.too-short: { en: "Too short", zh-Hant: "篇幅太短", zh-Hans: "篇幅太短" }
flag.off-topic: { en: "Off topic", zh-Hant: "可能離題", zh-Hans: "可能离题" }
passages: { en: "Passages", zh-Hant: "相關段落", zh-Hans: "相关段落" }
no_score: { en: "Why no score", zh-Hant: "沒有分數的原因", zh-Hans: "没有分数的原因" }
teacher_percentile: { en: "Percentile by the teacher", zh-Hant: "教師評分的百分位", zh-Hans: "教师评分的百分位" }
score_percentile: { en: "Percentile by the score", zh-Hant: "參考分數的百分位", zh-Hans: "参考分数的百分位" }
aboutFlags:
  en: "A flag asks a person to look. It accuses nobody, and of two essays that are alike it cannot tell which came first."
  zh-Hant: "提醒只是請人再看一看，並不是指控；兩篇作文雷同時，也無法判斷哪一篇在先。"
  zh-Hans: "提醒只是请人再看一看，并不是指控；两篇作文雷同时，也无法判断哪一篇在先。"

# Studies.
use: { en: "Use", zh-Hant: "用法", zh-Hans: "用法" }
uses: { en: "Uses", zh-Hant: "使用次數", zh-Hans: "使用次数" }
error_rate: { en: "Share in error", zh-Hant: "偏誤率", zh-Hans: "偏误率" }
subject: { en: "Subject", zh-Hant: "項目", zh-Hans: "项目" }
rest_count: { en: "Times in the rest", zh-Hant: "其他群體次數", zh-Hans: "其他群体次数" }
rest_per_100: { en: "Per 100 in the rest", zh-Hant: "其他群體每百字", zh-Hans: "其他群体每百字" }
chi_squared: { en: "χ²", zh-Hant: "χ²", zh-Hans: "χ²" }
design_effect: { en: "Design effect", zh-Hant: "設計效應", zh-Hans: "设计效应" }
corrected_p: { en: "p, corrected", zh-Hant: "校正後 p 值", zh-Hans: "校正后 p 值" }
significant: { en: "Significant", zh-Hant: "顯著", zh-Hans: "显著" }

# Notices, and the last sheet.
kind: { en: "Outcome", zh-Hant: "結果", zh-Hans: "结果" }
source: { en: "File", zh-Hant: "檔案", zh-Hans: "文件" }
row: { en: "Row", zh-Hant: "列號", zh-Hans: "行号" }
reason: { en: "Cause", zh-Hant: "原因", zh-Hans: "原因" }
term: { en: "Term", zh-Hant: "項目", zh-Hans: "项目" }
meaning: { en: "Meaning", zh-Hant: "說明", zh-Hans: "说明" }
checker: { en: "Checker", zh-Hant: "檢查器版本", zh-Hans: "检查器版本" }
"yes": { en: "Yes", zh-Hant: "是", zh-Hans: "是" }
"no": { en: "No", zh-Hant: "否", zh-Hans: "否" }
oneClassifier: { en: "一 + classifier", zh-Hant: "一＋量詞", zh-Hans: "一＋量词" }

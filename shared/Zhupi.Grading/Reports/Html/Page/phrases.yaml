# The words of the report and of the home page. {0}, {1}… are filled in by the page.
needsScript:
  en: "This page needs JavaScript. The same figures are in report.xlsx."
  zh-Hant: "此頁面需要 JavaScript。相同的數據也收錄在 report.xlsx。"
  zh-Hans: "此页面需要 JavaScript。相同的数据也收录在 report.xlsx。"
checkedBy: { en: "Graded by Zhupi, checker {0}.", zh-Hant: "由朱批批改，檢查器版本 {0}。", zh-Hans: "由朱批批改，检查器版本 {0}。" }
allBatches: { en: "All batches", zh-Hant: "所有批次", zh-Hans: "所有批次" }
backToList: { en: "‹ Batches", zh-Hant: "‹ 批次列表", zh-Hans: "‹ 批次列表" }
language: { en: "Language", zh-Hant: "語言", zh-Hans: "语言" }
notInReport: { en: "This report has no such page", zh-Hant: "報告中沒有這一頁", zh-Hans: "报告中没有这一页" }
pageIsPartial:
  en: "This page lists the first {0} essays and learners. Its totals cover the whole batch, and report.xlsx lists everyone."
  zh-Hant: "此頁只列出作文與學習者各前 {0} 項。統計涵蓋整個批次，完整名單見 report.xlsx。"
  zh-Hans: "此页只列出作文与学习者各前 {0} 项。统计涵盖整个批次，完整名单见 report.xlsx。"

# Names of things.
overview: { en: "Overview", zh-Hant: "總覽", zh-Hans: "总览" }
essay: { en: "Essay", zh-Hant: "作文", zh-Hans: "作文" }
essays: { en: "Essays", zh-Hant: "作文", zh-Hans: "作文" }
essayNamed: { en: "Essay {0}", zh-Hant: "作文 {0}", zh-Hans: "作文 {0}" }
oneEssay: { en: "{0} essay", zh-Hant: "{0} 篇", zh-Hans: "{0} 篇" }
someEssays: { en: "{0} essays", zh-Hant: "{0} 篇", zh-Hans: "{0} 篇" }
learner: { en: "Learner", zh-Hant: "學習者", zh-Hans: "学习者" }
learners: { en: "Learners", zh-Hant: "學習者", zh-Hans: "学习者" }
level: { en: "Level", zh-Hant: "等級", zh-Hans: "等级" }
l1: { en: "Native language", zh-Hant: "母語", zh-Hans: "母语" }
class: { en: "Class", zh-Hant: "班級", zh-Hans: "班级" }
name: { en: "Name", zh-Hant: "姓名", zh-Hans: "姓名" }
date: { en: "Date", zh-Hant: "日期", zh-Hans: "日期" }
teacherScore: { en: "Teacher's score", zh-Hant: "教師評分", zh-Hans: "教师评分" }
others: { en: "Others", zh-Hant: "其他", zh-Hans: "其他" }
title: { en: "Title", zh-Hant: "題目", zh-Hans: "题目" }
group: { en: "Group", zh-Hant: "群體", zh-Hans: "群体" }
category: { en: "Category", zh-Hant: "類別", zh-Hans: "类别" }
all: { en: "All", zh-Hant: "全部", zh-Hans: "全部" }
notStated: { en: "Not stated", zh-Hant: "未註明", zh-Hans: "未注明" }
type.spelling: { en: "Wrong character", zh-Hant: "錯別字", zh-Hans: "错别字" }
type.redundant: { en: "Redundant word", zh-Hant: "贅詞", zh-Hans: "赘词" }
type.missing: { en: "Missing word", zh-Hant: "缺詞", zh-Hans: "缺词" }
type.selection: { en: "Wrong word", zh-Hant: "誤用", zh-Hans: "误用" }
type.order: { en: "Word order", zh-Hant: "錯序", zh-Hans: "错序" }

# Figures.
characters: { en: "Characters", zh-Hant: "字數", zh-Hans: "字数" }
byLearners: { en: "Learners: {0}", zh-Hant: "{0} 位學習者", zh-Hans: "{0} 位学习者" }
aboutLearners: { en: "Learners: about {0}", zh-Hant: "約 {0} 位學習者", zh-Hans: "约 {0} 位学习者" }
inSentences: { en: "Sentences: {0}", zh-Hant: "共 {0} 句", zh-Hans: "共 {0} 句" }
errorsFound: { en: "Errors found", zh-Hant: "檢出錯誤", zh-Hans: "检出错误" }
ofWhichGrammar: { en: "{0} spelling, {1} grammar", zh-Hant: "錯別字 {0}，語法 {1}", zh-Hans: "错别字 {0}，语法 {1}" }
foundPer100: { en: "Found per 100 characters", zh-Hant: "每百字檢出", zh-Hans: "每百字检出" }
per100: { en: "Per 100 characters", zh-Hant: "每百字", zh-Hans: "每百字" }
interval: { en: "95% interval {0}", zh-Hant: "95% 區間 {0}", zh-Hans: "95% 区间 {0}" }
estimatedErrors: { en: "Grammar errors, estimated", zh-Hant: "語法錯誤估計數", zh-Hans: "语法错误估计数" }
estimatedPer100: { en: "Grammar errors per 100, estimated", zh-Hant: "每百字語法錯誤估計", zh-Hans: "每百字语法错误估计" }
foundOrNot: { en: "found or not", zh-Hant: "含未檢出者", zh-Hans: "含未检出者" }
advisoryScore: { en: "Advisory score", zh-Hant: "參考分數", zh-Hans: "参考分数" }
outOf100: { en: "50 is typical of the level", zh-Hant: "50 為該等級的一般水準", zh-Hans: "50 为该等级的一般水准" }
amongLevel: { en: "among {0} exam essays", zh-Hant: "相對於 {0} 考試作文", zh-Hans: "相对于 {0} 考试作文" }
reason.accuracy: { en: "Accuracy", zh-Hant: "準確度", zh-Hans: "准确度" }
reason.vocabulary: { en: "Vocabulary", zh-Hant: "用詞", zh-Hans: "用词" }
reason.sentenceVariety: { en: "Sentence variety", zh-Hant: "句式變化", zh-Hans: "句式变化" }
reason.fluency: { en: "Fluency", zh-Hant: "流暢度", zh-Hans: "流畅度" }
reason.length: { en: "Length", zh-Hant: "篇幅", zh-Hans: "篇幅" }
small: { en: "small sample", zh-Hant: "樣本少", zh-Hans: "样本少" }
smallInChart: { en: "small", zh-Hant: "樣本少", zh-Hans: "样本少" }

# What the figures mean.
smallSample: { en: "Small sample", zh-Hant: "樣本少", zh-Hans: "样本少" }
howToRead: { en: "How to read this report", zh-Hant: "如何閱讀本報告", zh-Hans: "如何阅读本报告" }
aboutFound:
  en: >-
    The checker finds only part of what a teacher would mark, and some of what it finds is not wrong. Review its marks before you pass
    them on.
  zh-Hant: "檢查器只能找出老師會批改的一部分錯誤，檢出的也未必都是錯誤。發給學生之前，請先複核。"
  zh-Hans: "检查器只能找出老师会批改的一部分错误，检出的也未必都是错误。发给学生之前，请先复核。"
aboutEstimated:
  en: >-
    How many grammar errors a trained marker would be expected to mark, including those that the checker could not locate. It is
    calibrated on TOCFL exam essays, and is far rougher for one essay than for a group.
  zh-Hant: "預期受過訓練的批改者會標出多少語法錯誤，包括檢查器無法定位的錯誤。此估計以 TOCFL 考試作文校準，單篇作文的誤差遠大於群體。"
  zh-Hans: "预期受过训练的批改者会标出多少语法错误，包括检查器无法定位的错误。此估计以 TOCFL 考试作文校准，单篇作文的误差远大于群体。"
aboutRate:
  en: >-
    Errors found for every 100 characters. The 95% interval, drawn as a thin line, allows for errors coming in clusters by essay.
    Where two intervals overlap much, do not read a difference into them.
  zh-Hant: "每一百字檢出的錯誤數。細線是 95% 信賴區間，已考慮錯誤會集中在某些作文。兩個區間大幅重疊時，不宜解讀為有差異。"
  zh-Hans: "每一百字检出的错误数。细线是 95% 置信区间，已考虑错误会集中在某些作文。两个区间大幅重叠时，不宜解读为有差异。"
aboutSmall:
  en: "Fewer than 20 essays. The figures describe these essays, and may not hold for the next ones."
  zh-Hant: "少於 20 篇作文。數據只反映這幾篇，未必適用於其他作文。"
  zh-Hans: "少于 20 篇作文。数据只反映这几篇，未必适用于其他作文。"
aboutScore:
  en: >-
    An essay's standing, from 0 to 100, among passing TOCFL exam essays of its stated level. It agrees only loosely with examiners and
    does not judge content, so use it to choose what to read first, never as a grade.
  zh-Hant: "作文在同等級 TOCFL 及格作文中的相對位置，0 到 100。它與評分員的判斷只有部分一致，也不評內容，可用來決定先看哪幾篇，不可當作成績。"
  zh-Hans: "作文在同等级 TOCFL 及格作文中的相对位置，0 到 100。它与评分员的判断只有部分一致，也不评内容，可用来决定先看哪几篇，不可当作成绩。"

# Groups.
byLevel: { en: "By level", zh-Hant: "依等級", zh-Hans: "按等级" }
byL1: { en: "By native language", zh-Hant: "依母語", zh-Hans: "按母语" }
byClass: { en: "By class", zh-Hant: "依班級", zh-Hans: "按班级" }
byType: { en: "Errors by type", zh-Hant: "錯誤類型", zh-Hans: "错误类型" }
byCategory: { en: "Errors by category", zh-Hant: "錯誤類別", zh-Hans: "错误类别" }
commonErrors: { en: "Commonest errors", zh-Hant: "最常見的錯誤", zh-Hans: "最常见的错误" }
commonestCategory: { en: "Commonest category", zh-Hant: "最常見類別", zh-Hans: "最常见类别" }
timesIn: { en: "{0}× in {1}", zh-Hant: "{0} 次，見於 {1}", zh-Hans: "{0} 次，见于 {1}" }
nothingFound:
  en: "The checker found no errors in these essays. That does not mean that there are none."
  zh-Hant: "檢查器在這些作文中沒有檢出錯誤，但不代表沒有錯誤。"
  zh-Hans: "检查器在这些作文中没有检出错误，但不代表没有错误。"
differences: { en: "Where a group differs from the rest", zh-Hant: "與其他群體的差異", zh-Hans: "与其他群体的差异" }
aboutDifferences:
  en: >-
    Only differences that are unlikely to be chance: p is below 0.05 after correcting for clustering and for the number of
    comparisons. Groups also differ in level and in what they wrote about.
  zh-Hant: "只列出不太可能出於偶然的差異：校正群聚與多重比較後，p 小於 0.05。各群體的等級與寫作題目也可能不同。"
  zh-Hans: "只列出不太可能出于偶然的差异：校正聚类与多重比较后，p 小于 0.05。各群体的等级与写作题目也可能不同。"
noDifferences:
  en: "No difference is larger than chance would explain."
  zh-Hant: "沒有超出偶然範圍的差異。"
  zh-Hans: "没有超出偶然范围的差异。"
againstRest: { en: "Against the rest", zh-Hant: "與其他群體相比", zh-Hans: "与其他群体相比" }
rest: { en: "The rest", zh-Hant: "其他群體", zh-Hans: "其他群体" }
more: { en: "▲ more", zh-Hant: "▲ 較多", zh-Hans: "▲ 较多" }
fewer: { en: "▼ fewer", zh-Hant: "▼ 較少", zh-Hans: "▼ 较少" }
noClearDifference: { en: "no clear difference", zh-Hant: "無明顯差異", zh-Hans: "无明显差异" }
oneClassifier: { en: "一 + classifier, by native language", zh-Hant: "「一＋量詞」與母語", zh-Hans: "“一＋量词”与母语" }
aboutOneClassifier:
  en: >-
    Learners whose language has articles tend to overuse 一個 and its like; others tend to leave it out. The bars count uses, right or
    wrong.
  zh-Hant: "母語有冠詞的學習者容易多用「一個」等說法，其他學習者則容易遺漏。長條表示使用次數，不論對錯。"
  zh-Hans: "母语有冠词的学习者容易多用“一个”等说法，其他学习者则容易遗漏。条形表示使用次数，不论对错。"
usesPer100: { en: "Uses per 100 characters", zh-Hant: "每百字使用次數", zh-Hans: "每百字使用次数" }
redundantOrMissing: { en: "Found redundant / missing", zh-Hant: "檢出多餘／遺漏", zh-Hans: "检出多余／遗漏" }
leProfile: { en: "How 了 is used", zh-Hant: "「了」的使用", zh-Hans: "“了”的使用" }
aboutLe:
  en: "Errors found / uses, and the share of uses in error. 了 read as liǎo is left out."
  zh-Hant: "檢出錯誤數／使用次數，以及偏誤率。不含讀作 liǎo 的「了」。"
  zh-Hans: "检出错误数／使用次数，以及偏误率。不含读作 liǎo 的“了”。"
le.le1: { en: "了₁ after a verb", zh-Hant: "了₁（動詞後）", zh-Hans: "了₁（动词后）" }
le.le2: { en: "了₂ ending a clause", zh-Hant: "了₂（句末）", zh-Hans: "了₂（句末）" }
le.le1+2: { en: "了₁₊₂ both at once", zh-Hant: "了₁₊₂（兩者兼有）", zh-Hans: "了₁₊₂（两者兼有）" }
le.verb-le-object: { en: "Verb + 了 + object", zh-Hant: "動＋了＋賓", zh-Hans: "动＋了＋宾" }
le.verb-object-le: { en: "Verb + object + 了", zh-Hant: "動＋賓＋了", zh-Hans: "动＋宾＋了" }
le.verb-le-object-le: { en: "Verb + 了 + object + 了", zh-Hant: "動＋了＋賓＋了", zh-Hans: "动＋了＋宾＋了" }
le.verb-le: { en: "Verb + 了", zh-Hant: "動＋了", zh-Hans: "动＋了" }
le.adjective-le: { en: "Adjective + 了", zh-Hant: "形＋了", zh-Hans: "形＋了" }
le.noun-le: { en: "Noun or quantity + 了", zh-Hant: "名詞／數量詞＋了", zh-Hans: "名词／数量词＋了" }
allUses: { en: "All uses", zh-Hant: "合計", zh-Hans: "合计" }
leMissing: { en: "Found missing", zh-Hant: "檢出遺漏", zh-Hans: "检出遗漏" }

# A learner and an essay.
standing:
  en: "Fewer errors were found than in {0}% of the {1} essays at {2}: {3} per 100 characters, against {4} for the level."
  zh-Hant: "檢出的錯誤比 {2} 等級 {1} 篇作文中的 {0}% 少：每百字 {3} 個，該等級平均為 {4} 個。"
  zh-Hans: "检出的错误比 {2} 等级 {1} 篇作文中的 {0}% 少：每百字 {3} 个，该等级平均为 {4} 个。"
standingOfFew: { en: "So few essays make this a rough guide.", zh-Hant: "作文篇數少，僅供參考。", zh-Hans: "作文篇数少，仅供参考。" }
progress: { en: "Progress", zh-Hant: "學習進展", zh-Hans: "学习进展" }
recurring: { en: "What keeps returning", zh-Hant: "反覆出現的問題", zh-Hans: "反复出现的问题" }
recurringErrors: { en: "The same error in several essays", zh-Hant: "在多篇作文中重複的錯誤", zh-Hans: "在多篇作文中重复的错误" }
inEssaysOf: { en: "in {0} of {1} essays", zh-Hant: "{1} 篇中有 {0} 篇", zh-Hans: "{1} 篇中有 {0} 篇" }
nothingRecurs:
  en: "No category of error was found in more than one essay."
  zh-Hant: "沒有任何錯誤類別出現在兩篇以上的作文中。"
  zh-Hans: "没有任何错误类别出现在两篇以上的作文中。"
moreEssays:
  en: "{0} more are in the list of essays"
  zh-Hant: "另有 {0} 篇，請見作文列表"
  zh-Hans: "另有 {0} 篇，请见作文列表"
essayFigures:
  en: "Characters: {0} · Errors found: {1} · Grammar errors estimated, found or not: {2}"
  zh-Hant: "{0} 字 · 檢出 {1} 處錯誤 · 語法錯誤估計 {2} 處（含未檢出者）"
  zh-Hans: "{0} 字 · 检出 {1} 处错误 · 语法错误估计 {2} 处（含未检出者）"
nothingFoundInEssay:
  en: "Nothing was found. The essay may still have errors."
  zh-Hant: "沒有檢出錯誤，但仍可能有錯。"
  zh-Hans: "没有检出错误，但仍可能有错。"
confidence: { en: "{0}% sure", zh-Hant: "把握 {0}%", zh-Hans: "把握 {0}%" }
orElse: { en: "or {0}", zh-Hant: "或作 {0}", zh-Hans: "或作 {0}" }

# Lists.
search: { en: "Search", zh-Hant: "搜尋", zh-Hans: "搜索" }
searchLearners:
  en: "Search by id, name, class, level or language"
  zh-Hant: "搜尋學號、姓名、班級、等級或母語"
  zh-Hans: "搜索学号、姓名、班级、等级或母语"
searchEssays:
  en: "Search by learner, class, title, score or text"
  zh-Hant: "搜尋學習者、班級、題目、評分或內容"
  zh-Hans: "搜索学习者、班级、题目、评分或内容"
rowsOf: { en: "{0}–{1} of {2}", zh-Hant: "第 {0}–{1} 項，共 {2} 項", zh-Hans: "第 {0}–{1} 项，共 {2} 项" }
noMatch: { en: "Nothing matches.", zh-Hant: "沒有符合的項目。", zh-Hans: "没有符合的条目。" }
previous: { en: "Previous", zh-Hant: "上一頁", zh-Hans: "上一页" }
next: { en: "Next", zh-Hant: "下一頁", zh-Hans: "下一页" }
showMore: { en: "Show {0} more", zh-Hant: "再顯示 {0} 項", zh-Hans: "再显示 {0} 项" }
notPrinted: { en: "{0} more are not printed.", zh-Hant: "另有 {0} 項未列印。", zh-Hans: "另有 {0} 项未打印。" }
notices: { en: "Notices", zh-Hant: "注意事項", zh-Hans: "注意事项" }
rowsRejected:
  en: "Rows that could not be graded: {0}. See which, and why."
  zh-Hant: "有 {0} 筆資料無法批改，查看原因。"
  zh-Hans: "有 {0} 行数据无法批改，查看原因。"
rejected: { en: "Not graded", zh-Hant: "未批改", zh-Hans: "未批改" }
warnings: { en: "Graded, with a warning", zh-Hant: "已批改，但有警告", zh-Hans: "已批改，但有警告" }
file: { en: "File", zh-Hant: "檔案", zh-Hans: "文件" }
row: { en: "Row", zh-Hant: "列號", zh-Hans: "行号" }
cause: { en: "Cause", zh-Hant: "原因", zh-Hans: "原因" }

# The home page.
home.title: { en: "Grade a batch of essays", zh-Hant: "批改一批作文", zh-Hans: "批改一批作文" }
home.drop: { en: "Drop files or a folder here, or", zh-Hant: "將檔案或資料夾拖曳到這裡，或", zh-Hans: "将文件或文件夹拖到这里，或" }
home.choose: { en: "Choose files", zh-Hant: "選擇檔案", zh-Hans: "选择文件" }
home.chooseFolder: { en: "Choose a folder", zh-Hant: "選擇資料夾", zh-Hans: "选择文件夹" }
home.formats:
  en: >-
    Word, PDF or text files, one for each essay; a table or a form's responses; or the zip that Moodle, Canvas or Blackboard gives.
    What you drop together is one batch, and you see who wrote what before it is graded.
  zh-Hant: "可以是每篇一個的 Word、PDF 或純文字檔案，表格或表單的回覆，或是從 Moodle、Canvas、Blackboard 下載的 zip。一起放入的檔案算一個批次，批改前可以先核對誰寫了哪一篇。"
  zh-Hans: "可以是每篇一个的 Word、PDF 或纯文本文件，表格或表单的回复，或是从 Moodle、Canvas、Blackboard 下载的 zip。一起放入的文件算一个批次，批改前可以先核对谁写了哪一篇。"
home.tooLarge:
  en: "These files are more than one batch can hold. Split them into several."
  zh-Hant: "這些檔案超過一個批次的容量。請分成幾個批次。"
  zh-Hans: "这些文件超过一个批次的容量。请分成几个批次。"
home.unreadable:
  en: "These files could not be opened. Close them in other programs, and drop them again."
  zh-Hant: "無法開啟這些檔案。請先在其他程式中關閉，再放入一次。"
  zh-Hans: "无法打开这些文件。请先在其他程序中关闭，再放入一次。"
home.noFiles: { en: "There are no files in it.", zh-Hant: "裡面沒有任何檔案。", zh-Hans: "里面没有任何文件。" }
home.batches: { en: "Batches", zh-Hant: "批次", zh-Hans: "批次" }
home.none: { en: "No batches yet.", zh-Hant: "還沒有任何批次。", zh-Hans: "还没有任何批次。" }
home.sending: { en: "Uploading {0}…", zh-Hant: "正在上傳 {0}…", zh-Hans: "正在上传 {0}…" }
home.sent: { en: "{0} is uploaded.", zh-Hant: "已上傳 {0}。", zh-Hans: "已上传 {0}。" }
home.refused: { en: "{0}: {1}", zh-Hant: "{0}：{1}", zh-Hans: "{0}：{1}" }
home.unreachable:
  en: "Zhupi does not answer. Is zhupi serve still running?"
  zh-Hant: "朱批沒有回應。zhupi serve 是否仍在執行？"
  zh-Hans: "朱批没有回应。zhupi serve 是否仍在运行？"
home.confirmReplace:
  en: "Replace the batch “{0}” and its report?"
  zh-Hant: "要取代批次「{0}」及其報告嗎？"
  zh-Hans: "要替换批次“{0}”及其报告吗？"
home.confirmDelete:
  en: "Delete the batch “{0}”, its essays and its report?"
  zh-Hant: "要刪除批次「{0}」及其作文與報告嗎？"
  zh-Hans: "要删除批次“{0}”及其作文与报告吗？"
home.open: { en: "Open report", zh-Hant: "開啟報告", zh-Hans: "打开报告" }
home.reprocess: { en: "Grade again", zh-Hant: "重新批改", zh-Hans: "重新批改" }
home.delete: { en: "Delete", zh-Hant: "刪除", zh-Hans: "删除" }
state.queued: { en: "Waiting", zh-Hant: "等候中", zh-Hans: "等候中" }
state.checking: { en: "Checking", zh-Hant: "批改中", zh-Hans: "批改中" }
state.done: { en: "Done", zh-Hant: "已完成", zh-Hans: "已完成" }
state.failed: { en: "Failed", zh-Hant: "失敗", zh-Hans: "失败" }

# The preview on the home page.
preview.title: { en: "Check before grading", zh-Hant: "批改前請核對", zh-Hans: "批改前请核对" }
preview.reading: { en: "Reading…", zh-Hant: "正在讀取…", zh-Hans: "正在读取…" }
preview.summary: { en: "Essays: {0} · Learners: {1}", zh-Hant: "{0} 篇作文 · {1} 位學習者", zh-Hans: "{0} 篇作文 · {1} 位学习者" }
preview.batch: { en: "Name of the batch", zh-Hant: "批次名稱", zh-Hans: "批次名称" }
preview.level: { en: "Level, where none is stated", zh-Hant: "等級（未註明者）", zh-Hans: "等级（未注明者）" }
preview.class: { en: "Class, where none is stated", zh-Hant: "班級（未註明者）", zh-Hans: "班级（未注明者）" }
preview.sensitivity: { en: "Sensitivity", zh-Hant: "靈敏度", zh-Hans: "灵敏度" }
preview.textColumn: { en: "Column of the essays", zh-Hant: "作文所在的欄", zh-Hans: "作文所在的列" }
preview.learnerColumn: { en: "Column of the learners", zh-Hant: "學習者所在的欄", zh-Hans: "学习者所在的列" }
preview.automatic: { en: "As found", zh-Hant: "自動判斷", zh-Hans: "自动判断" }
preview.pickColumn:
  en: "You can also pick the column of the essays above."
  zh-Hant: "也可以在上方直接選擇作文所在的欄。"
  zh-Hans: "也可以在上方直接选择作文所在的列。"
preview.rejected: { en: "These will not be graded", zh-Hant: "以下不會批改", zh-Hans: "以下不会批改" }
preview.warnings: { en: "Please check", zh-Hant: "請留意", zh-Hans: "请留意" }
preview.cell: { en: "row {0}, column “{1}”", zh-Hant: "第 {0} 列「{1}」欄", zh-Hans: "第 {0} 行“{1}”列" }
preview.remark: { en: "{0}, row {1}: {2}", zh-Hant: "{0} 第 {1} 列：{2}", zh-Hans: "{0} 第 {1} 行：{2}" }
preview.more: { en: "{0} more are not shown.", zh-Hant: "另有 {0} 項未顯示。", zh-Hans: "另有 {0} 项未显示。" }
preview.grade: { en: "Grade", zh-Hant: "開始批改", zh-Hans: "开始批改" }
preview.cancel: { en: "Cancel", zh-Hant: "取消", zh-Hans: "取消" }
sensitivity.careful: { en: "Careful: almost no false alarms", zh-Hant: "謹慎：幾乎不誤報", zh-Hans: "谨慎：几乎不误报" }
sensitivity.balanced: { en: "Balanced", zh-Hant: "平衡", zh-Hans: "平衡" }
sensitivity.thorough: { en: "Thorough: finds more, less surely", zh-Hant: "仔細：檢出較多，誤報也較多", zh-Hans: "仔细：检出较多，误报也较多" }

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
named: { en: "{0}: {1}", zh-Hant: "{0}：{1}", zh-Hans: "{0}：{1}" }
cancel: { en: "Cancel", zh-Hant: "取消", zh-Hans: "取消" }
tryAgain: { en: "Try again now", zh-Hant: "立即重試", zh-Hans: "立即重试" }
loading: { en: "Loading…", zh-Hant: "載入中…", zh-Hans: "加载中…" }
unreachable:
  en: "Zhupi does not answer. Check the connection, and that zhupi serve is still running."
  zh-Hant: "朱批沒有回應。請檢查網路連線，以及 zhupi serve 是否仍在執行。"
  zh-Hans: "朱批没有响应。请检查网络连接，以及 zhupi serve 是否仍在运行。"
totalsAreStale:
  en: "These figures do not include the latest reviews yet. Reload the page."
  zh-Hant: "這些數據還沒有計入最新的複核，請重新整理頁面。"
  zh-Hans: "这些数据还没有计入最新的复核，请刷新页面。"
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
unscored: { en: "No score: {0}", zh-Hant: "{0}沒有分數", zh-Hans: "{0}没有分数" }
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
    Errors found for every 100 characters. The 95% interval, drawn as a thin line, allows for errors coming in clusters by learner.
    Where two intervals overlap much, do not read a difference into them.
  zh-Hant: "每一百字檢出的錯誤數。細線是 95% 信賴區間，已考慮錯誤會集中在某些學習者。兩個區間大幅重疊時，不宜解讀為有差異。"
  zh-Hans: "每一百字检出的错误数。细线是 95% 置信区间，已考虑错误会集中在某些学习者。两个区间大幅重叠时，不宜解读为有差异。"
aboutSmall:
  en: "Fewer than 20 essays, or a group of fewer than 5 learners. The figures describe these essays, and may not hold for the next ones."
  zh-Hant: "少於 20 篇作文，或群體少於 5 位學習者。數據只反映這幾篇，未必適用於其他作文。"
  zh-Hans: "少于 20 篇作文，或群体少于 5 位学习者。数据只反映这几篇，未必适用于其他作文。"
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
byTitle: { en: "By title", zh-Hant: "依題目", zh-Hans: "按题目" }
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
    Only differences that are unlikely to be chance: with at least 5 learners on each side, p is below 0.05 after correcting for each
    learner's habits and for the number of comparisons. Groups also differ in level and in what they wrote about.
  zh-Hant: "只列出不太可能出於偶然的差異：雙方各有至少 5 位學習者，且校正個人習慣與多重比較後，p 小於 0.05。各群體的等級與寫作題目也可能不同。"
  zh-Hans: "只列出不太可能出于偶然的差异：双方各有至少 5 位学习者，且校正个人习惯与多重比较后，p 小于 0.05。各群体的等级与写作题目也可能不同。"
tooFewToCompare:
  en: "Nothing was compared. A comparison needs at least 5 learners, and enough errors, on each side."
  zh-Hant: "沒有進行比較。雙方各需至少 5 位學習者，且錯誤數量足夠，才能比較。"
  zh-Hans: "没有进行比较。双方各需至少 5 位学习者，且错误数量足够，才能比较。"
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
standing.fewer:
  en: "Fewer errors were found than in most essays at {0}."
  zh-Hant: "檢出的錯誤比 {0} 等級的多數作文少。"
  zh-Hans: "检出的错误比 {0} 等级的多数作文少。"
standing.typical:
  en: "About as many errors were found as is usual at {0}."
  zh-Hant: "檢出的錯誤與 {0} 等級的一般作文相當。"
  zh-Hans: "检出的错误与 {0} 等级的一般作文相当。"
standing.more:
  en: "More errors were found than in most essays at {0}."
  zh-Hant: "檢出的錯誤比 {0} 等級的多數作文多。"
  zh-Hans: "检出的错误比 {0} 等级的多数作文多。"
standing.rates:
  en: "That is {0} per 100 characters, against {1} in the level's {2}."
  zh-Hant: "每百字 {0} 個；該等級共 {2}，平均 {1} 個。"
  zh-Hans: "每百字 {0} 个；该等级共 {2}，平均 {1} 个。"
standingOfFew: { en: "So few essays make this a rough guide.", zh-Hant: "作文篇數少，僅供參考。", zh-Hans: "作文篇数少，仅供参考。" }
progress: { en: "Progress", zh-Hant: "學習進展", zh-Hans: "学习进展" }
byBatch: { en: "By batch", zh-Hant: "依批次", zh-Hans: "按批次" }
inAllBatches: { en: "See all batches", zh-Hant: "查看所有批次", zh-Hans: "查看所有批次" }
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
reviewedFigures:
  en: "Characters: {0} · Errors marked: {1}"
  zh-Hant: "{0} 字 · 標出 {1} 處錯誤"
  zh-Hans: "{0} 字 · 标出 {1} 处错误"
noMarks: { en: "No errors are marked.", zh-Hant: "沒有標出錯誤。", zh-Hans: "没有标出错误。" }
nothingFoundInEssay:
  en: "Nothing was found. The essay may still have errors."
  zh-Hant: "沒有檢出錯誤，但仍可能有錯。"
  zh-Hans: "没有检出错误，但仍可能有错。"
confidence: { en: "{0}% sure", zh-Hant: "把握 {0}%", zh-Hans: "把握 {0}%" }
orElse: { en: "or {0}", zh-Hant: "或作 {0}", zh-Hans: "或作 {0}" }

# Flags, and the teachers' scores.
flagged: { en: "Essays to look at first: {0}", zh-Hant: "建議先看的作文：{0} 篇", zh-Hans: "建议先看的作文：{0} 篇" }
aboutFlags:
  en: "A flag only asks a person to look. It accuses nobody, there may be a good reason for it, and it is never on what you hand back."
  zh-Hant: "提醒只是請您看一看，不代表任何人有過失，也可能另有正當原因。發還給學生的作文上不會出現。"
  zh-Hans: "提醒只是请您看一看，不代表任何人有过失，也可能另有正当原因。发还给学生的作文上不会出现。"
flag.duplicate: { en: "Shared text", zh-Hant: "內容相同", zh-Hans: "内容相同" }
flag.repetitive: { en: "Repeats itself", zh-Hant: "內容重複", zh-Hans: "内容重复" }
flag.too-short: { en: "Short", zh-Hant: "篇幅短", zh-Hans: "篇幅短" }
flag.off-topic: { en: "Unlike its title's essays", zh-Hant: "與同題作文不同", zh-Hans: "与同题作文不同" }
flag.other: { en: "Open that essay", zh-Hant: "開啟那篇作文", zh-Hans: "打开那篇作文" }
flag.passages: { en: "Show the passages", zh-Hant: "顯示相關段落", zh-Hans: "显示相关段落" }
agreement: { en: "The advisory score and the teachers' scores", zh-Hant: "參考分數與教師評分", zh-Hans: "参考分数与教师评分" }
aboutAgreement:
  en: >-
    Whether the two put a level's essays in the same order. The teachers' scores are those that came with the batch. Zhupi does not judge
    content, so a difference is a reason to read the essay again, and no sign that the teacher is wrong.
  zh-Hant: "比較兩者對同等級作文的排序是否一致。教師評分取自上傳的批次。朱批不評內容，所以兩者不同時值得再讀一次，但不表示老師評錯。"
  zh-Hans: "比较两者对同等级作文的排序是否一致。教师评分取自上传的批次。朱批不评内容，所以两者不同时值得再读一次，但不表示老师评错。"
agreement.unclear:
  en: "These essays do not show that the two agree."
  zh-Hant: "從這些作文看不出兩者一致。"
  zh-Hans: "从这些作文看不出两者一致。"
agreement.loose: { en: "The two agree in part.", zh-Hant: "兩者部分一致。", zh-Hans: "两者部分一致。" }
agreement.close: { en: "The two agree closely.", zh-Hant: "兩者相當一致。", zh-Hans: "两者相当一致。" }
agreement.figures:
  en: "On a scale where 0 is chance and 1 is the same order, they reach {0} (95% interval {1} to {2}) in {3} essays."
  zh-Hant: "以 0 為毫無關聯、1 為排序完全相同，{3} 篇作文的相關係數為 {0}（95% 區間 {1} 至 {2}）。"
  zh-Hans: "以 0 为毫无关联、1 为排序完全相同，{3} 篇作文的相关系数为 {0}（95% 区间 {1} 至 {2}）。"
agreement.byScore: { en: "By teacher's score", zh-Hant: "依教師評分", zh-Hans: "按教师评分" }
agreement.meanScore: { en: "Mean advisory score", zh-Hant: "平均參考分數", zh-Hans: "平均参考分数" }
agreement.differing: { en: "Where they differ most", zh-Hant: "差異最大的作文", zh-Hans: "差异最大的作文" }
agreement.higher: { en: "The teacher ranks it higher", zh-Hant: "老師的排名較高", zh-Hans: "老师的排名较高" }
agreement.lower: { en: "The teacher ranks it lower", zh-Hant: "老師的排名較低", zh-Hans: "老师的排名较低" }

# The sentences of one error.
sentence: { en: "Sentence", zh-Hant: "句子", zh-Hans: "句子" }
sentences: { en: "Sentences", zh-Hant: "句子", zh-Hans: "句子" }
why: { en: "Why", zh-Hant: "說明", zh-Hans: "说明" }
asExercise: { en: "Hide the marks and names, for the class", zh-Hant: "隱藏批改與姓名，供課堂練習", zh-Hans: "隐藏批改与姓名，供课堂练习" }

# What teachers have reviewed.
reviewed: { en: "Reviewed", zh-Hant: "已複核", zh-Hans: "已复核" }
reviewEssay: { en: "Review", zh-Hant: "複核", zh-Hans: "复核" }
comment: { en: "Comment", zh-Hant: "評語", zh-Hans: "评语" }
grade: { en: "Grade", zh-Hant: "成績", zh-Hans: "成绩" }
reviewedOf:
  en: "Essays reviewed by a teacher: {0} of {1}"
  zh-Hant: "老師已複核 {0} 篇，共 {1} 篇"
  zh-Hans: "老师已复核 {0} 篇，共 {1} 篇"
allReviewed:
  en: "All the errors counted here are the teachers' own marks."
  zh-Hant: "這裡統計的錯誤都經過老師確認。"
  zh-Hans: "这里统计的错误都经过老师确认。"
startReview: { en: "Start reviewing", zh-Hant: "開始複核", zh-Hans: "开始复核" }
continueReview: { en: "Go on reviewing", zh-Hant: "繼續複核", zh-Hans: "继续复核" }
howToReview:
  en: >-
    The checker misses errors, and some of its marks are wrong. This file is only for reading: to review the marks, run zhupi serve, open
    the address that it prints, and open the batch there, or drop the essays on it.
  zh-Hant: "檢查器會漏掉錯誤，標記也未必都對。這個檔案只供閱讀；若要複核，請執行 zhupi serve，開啟它顯示的網址，再開啟這個批次，或把作文拖曳進去。"
  zh-Hans: "检查器会漏掉错误，标记也未必都对。这个文件只供阅读；如需复核，请运行 zhupi serve，打开它显示的网址，再打开这个批次，或把作文拖进去。"
checkerMarks:
  en: "How often teachers kept the checker's marks"
  zh-Hant: "老師採用檢查器標記的比例"
  zh-Hans: "老师采用检查器标记的比例"
aboutCheckerMarks:
  en: "In the {0} that teachers reviewed. This is the checker's true accuracy on your own learners' writing."
  zh-Hant: "根據老師複核過的 {0}。這就是檢查器在貴校學生作文上的實際準確度。"
  zh-Hans: "根据老师复核过的 {0}。这就是检查器在贵校学生作文上的实际准确度。"
checkerMarks.keptRate: { en: "Share kept", zh-Hant: "採用率", zh-Hans: "采用率" }
checkerMarks.shown: { en: "The checker's marks", zh-Hant: "檢查器標記", zh-Hans: "检查器标记" }
checkerMarks.kept: { en: "Kept", zh-Hant: "採用", zh-Hans: "采用" }
checkerMarks.changed: { en: "Changed", zh-Hant: "修改", zh-Hans: "修改" }
checkerMarks.rejected: { en: "Rejected", zh-Hant: "不採用", zh-Hans: "不采用" }
checkerMarks.added: { en: "Added by teachers", zh-Hant: "老師新增", zh-Hans: "老师新增" }

# Reviewing an essay.
review.position:
  en: "Essay {0} of {1} · {2} reviewed"
  zh-Hant: "第 {0} 篇，共 {1} 篇 · 已複核 {2} 篇"
  zh-Hans: "第 {0} 篇，共 {1} 篇 · 已复核 {2} 篇"
review.text:
  en: "The essay. J and K go through its marks, the arrow keys through its text, and the question mark lists all keys."
  zh-Hant: "作文內容。按 J、K 切換標記，按方向鍵移動游標，按問號列出所有快速鍵。"
  zh-Hans: "作文内容。按 J、K 切换标记，按方向键移动光标，按问号列出所有快捷键。"
review.tools: { en: "Marking", zh-Hant: "批改工具", zh-Hans: "批改工具" }
review.mark: { en: "Mark", zh-Hant: "標記", zh-Hans: "标记" }
review.marks: { en: "Marks", zh-Hant: "標記", zh-Hans: "标记" }
review.previousMark: { en: "‹ Back", zh-Hant: "‹ 上一處", zh-Hans: "‹ 上一处" }
review.nextMark: { en: "Next ›", zh-Hant: "下一處 ›", zh-Hans: "下一处 ›" }
review.accept: { en: "Accept", zh-Hant: "採用", zh-Hans: "采用" }
review.reject: { en: "Reject", zh-Hant: "不採用", zh-Hans: "不采用" }
review.acceptText: { en: "Replace", zh-Hant: "改正", zh-Hans: "改正" }
review.rejectText: { en: "Strike", zh-Hant: "刪去", zh-Hans: "删去" }
review.change: { en: "Change", zh-Hant: "修改", zh-Hans: "修改" }
review.insert: { en: "Insert", zh-Hant: "補字", zh-Hans: "补字" }
review.note: { en: "Note", zh-Hant: "批註", zh-Hans: "批注" }
review.allow: { en: "Never flag", zh-Hant: "不再標記", zh-Hans: "不再标记" }
review.undo: { en: "Undo", zh-Hant: "復原", zh-Hans: "撤销" }
review.redo: { en: "Redo", zh-Hant: "重做", zh-Hans: "重做" }
review.withdraw: { en: "Start again", zh-Hant: "從頭複核", zh-Hans: "从头复核" }
review.finish: { en: "Finish and go on", zh-Hant: "完成，下一篇", zh-Hans: "完成，下一篇" }
review.skip: { en: "Skip", zh-Hant: "先跳過", zh-Hans: "先跳过" }
review.previousEssay: { en: "Previous essay", zh-Hant: "前一篇", zh-Hans: "前一篇" }
review.nextEssay: { en: "Next essay", zh-Hant: "後一篇", zh-Hans: "后一篇" }
review.status.open: { en: "To check", zh-Hant: "待確認", zh-Hans: "待确认" }
review.status.kept: { en: "✓ Accepted", zh-Hant: "✓ 已採用", zh-Hans: "✓ 已采用" }
review.status.own: { en: "✓ Teacher's", zh-Hant: "✓ 老師標記", zh-Hans: "✓ 老师标记" }
review.status.offered: { en: "Less sure: counts only if accepted", zh-Hant: "較沒把握，採用後才計入", zh-Hans: "把握较小，采用后才计入" }
review.status.dropped: { en: "✕ Left out", zh-Hant: "✕ 未採用", zh-Hans: "✕ 未采用" }
review.showOffered: { en: "Offer less sure findings", zh-Hant: "顯示較沒把握的建議", zh-Hans: "显示把握较小的建议" }
review.regradeForOffered:
  en: "Grade this batch again to be offered the checker's less sure findings too."
  zh-Hant: "重新批改這個批次後，還可以看到檢查器較沒把握的建議。"
  zh-Hans: "重新批改这个批次后，还可以看到检查器把握较小的建议。"
review.atEnd:
  en: "No more marks to check after this place. Select any error that was missed, or write a comment and finish."
  zh-Hant: "後面沒有待確認的標記了。可以選取漏掉的錯誤，或寫下評語後完成。"
  zh-Hans: "后面没有待确认的标记了。可以选中漏掉的错误，或写下评语后完成。"
review.noMarks:
  en: "The checker found nothing here. Select any error that it missed, or write a comment and finish."
  zh-Hant: "檢查器沒有檢出錯誤。可以選取漏掉的錯誤，或寫下評語後完成。"
  zh-Hans: "检查器没有检出错误。可以选中漏掉的错误，或写下评语后完成。"
review.selected:
  en: "Selected: “{0}”. Replace it, strike it out, or insert a word before it."
  zh-Hant: "已選取「{0}」。可以改正、刪去，或在前面補字。"
  zh-Hans: "已选中“{0}”。可以改正、删去，或在前面补字。"
review.atGap:
  en: "Insert a missing word here, or select with Shift and the arrow keys."
  zh-Hant: "可以在這裡補字，或用 Shift 加方向鍵選取文字。"
  zh-Hans: "可以在这里补字，或用 Shift 加方向键选中文字。"
review.instead: { en: "Write instead of “{0}”", zh-Hant: "將「{0}」改為", zh-Hans: "将“{0}”改为" }
review.missingWord: { en: "The missing word", zh-Hant: "要補上的字詞", zh-Hans: "要补上的字词" }
review.type: { en: "Type of error", zh-Hant: "錯誤類型", zh-Hans: "错误类型" }
review.noteField: { en: "Note for the learner", zh-Hant: "給學生的批註", zh-Hans: "给学生的批注" }
review.automatic: { en: "Chosen by Zhupi", zh-Hant: "由朱批判斷", zh-Hans: "由朱批判断" }
review.saveMark: { en: "Done", zh-Hant: "確定", zh-Hans: "确定" }
review.allowWord: { en: "Never flag this word again", zh-Hant: "不再標記這個詞", zh-Hans: "不再标记这个词" }
review.aboutAllow:
  en: "For the whole school, such as a name. Nothing that touches it will be marked, so never give a common word such as 的 or 了. Essays that are graded already lose the mark when you review them."
  zh-Hant: "適用於全校，例如人名。凡是涉及這個詞的地方都不會再標記，所以請勿加入「的」、「了」等常用字。已批改的作文要等您複核後才會移除標記。"
  zh-Hans: "适用于全校，例如人名。凡是涉及这个词的地方都不会再标记，所以请勿添加“的”“了”等常用字。已批改的作文要等您复核后才会移除标记。"
review.state.new: { en: "Not reviewed yet", zh-Hant: "尚未複核", zh-Hans: "尚未复核" }
review.state.saving: { en: "Saving…", zh-Hant: "儲存中…", zh-Hans: "保存中…" }
review.state.saved: { en: "Saved, not finished", zh-Hant: "已儲存，未完成", zh-Hans: "已保存，未完成" }
review.state.finished: { en: "✓ Reviewed, saved", zh-Hant: "✓ 已複核並儲存", zh-Hans: "✓ 已复核并保存" }
review.state.failed: { en: "Not saved", zh-Hant: "未儲存", zh-Hans: "未保存" }
review.notSaved: { en: "Not saved yet: keep this page open.", zh-Hant: "尚未儲存，請勿關閉此頁。", zh-Hans: "尚未保存，请勿关闭此页。" }
review.notLoaded: { en: "This essay cannot be reviewed just now.", zh-Hant: "目前無法複核這篇作文。", zh-Hans: "目前无法复核这篇作文。" }
review.conflict:
  en: "Somebody else has saved a review of this essay"
  zh-Hant: "另一位老師已儲存這篇作文的複核"
  zh-Hans: "另一位老师已保存这篇作文的复核"
review.aboutConflict:
  en: "Yours is not saved until you choose. Undo brings back the one that you did not choose."
  zh-Hant: "選擇之後才會儲存您的複核。按「復原」可以找回沒有選的版本。"
  zh-Hans: "选择之后才会保存您的复核。按“撤销”可以找回没有选的版本。"
review.keep.both: { en: "Keep both", zh-Hant: "兩份合併", zh-Hans: "两份合并" }
review.keep.mine: { en: "Keep only mine", zh-Hant: "只留我的", zh-Hans: "只留我的" }
review.keep.theirs: { en: "Keep only theirs", zh-Hant: "只留對方的", zh-Hans: "只留对方的" }
review.theirs: { en: "Their review", zh-Hant: "對方的複核", zh-Hans: "对方的复核" }
review.textChanged:
  en: "This essay's text has changed since it was reviewed, so that review no longer counts."
  zh-Hant: "這篇作文在複核之後改過內容，先前的複核不再計入。"
  zh-Hans: "这篇作文在复核之后改过内容，先前的复核不再计入。"
review.earlier: { en: "The earlier text, with its review", zh-Hant: "先前的內容與複核", zh-Hans: "先前的内容与复核" }
review.earlierIsServed:
  en: "Open the batch in zhupi serve to read it."
  zh-Hant: "在 zhupi serve 中開啟這個批次即可查看。"
  zh-Hans: "在 zhupi serve 中打开这个批次即可查看。"
review.allEarlier: { en: "Earlier reviews", zh-Hant: "先前的複核", zh-Hans: "先前的复核" }
review.aboutEarlier:
  en: "Their essays have changed or left the batch. They are kept until the batch is deleted."
  zh-Hant: "這些作文已經改過內容，或不在批次中。複核會保留到批次刪除為止。"
  zh-Hans: "这些作文已经改过内容，或不在批次中。复核会保留到批次删除为止。"
keys.title: { en: "All keys", zh-Hant: "所有快速鍵", zh-Hans: "所有快捷键" }
keys.nextMark: { en: "Next mark", zh-Hant: "下一處標記", zh-Hans: "下一处标记" }
keys.previousMark: { en: "Previous mark", zh-Hant: "上一處標記", zh-Hans: "上一处标记" }
keys.accept:
  en: "Accept the mark, or replace the selection"
  zh-Hant: "採用標記，或改正選取的文字"
  zh-Hans: "采用标记，或改正选中的文字"
keys.reject:
  en: "Reject the mark, or strike out the selection"
  zh-Hant: "不採用標記，或刪去選取的文字"
  zh-Hans: "不采用标记，或删去选中的文字"
keys.change: { en: "Change the correction or its type", zh-Hant: "修改訂正內容或類型", zh-Hans: "修改订正内容或类型" }
keys.note: { en: "Write a note on the mark", zh-Hant: "為標記寫批註", zh-Hans: "为标记写批注" }
keys.allow: { en: "Never flag this word again", zh-Hant: "不再標記這個詞", zh-Hans: "不再标记这个词" }
keys.move: { en: "Move through the text", zh-Hant: "在文中移動游標", zh-Hans: "在文中移动光标" }
keys.select: { en: "Select text", zh-Hant: "選取文字", zh-Hans: "选中文字" }
keys.word: { en: "Move a word at a time", zh-Hant: "一次移動一個詞", zh-Hans: "一次移动一个词" }
keys.insert: { en: "Insert a missing word", zh-Hant: "補上缺少的字詞", zh-Hans: "补上缺少的字词" }
keys.comment: { en: "Write the comment", zh-Hant: "寫評語", zh-Hans: "写评语" }
keys.grade:
  en: "Give the grade; Enter there finishes"
  zh-Hant: "打成績，按 Enter 即完成"
  zh-Hans: "打成绩，按 Enter 即完成"
keys.back: { en: "Back to the text", zh-Hant: "回到作文", zh-Hans: "回到作文" }
keys.undo: { en: "Undo", zh-Hant: "復原", zh-Hans: "撤销" }
keys.redo: { en: "Redo", zh-Hant: "重做", zh-Hans: "重做" }
keys.finish:
  en: "Finish, accepting the marks still to check, and open the next unreviewed essay"
  zh-Hant: "完成：採用其餘待確認的標記，並開啟下一篇未複核的作文"
  zh-Hans: "完成：采用其余待确认的标记，并打开下一篇未复核的作文"
keys.skip:
  en: "Next unreviewed essay, without finishing"
  zh-Hant: "不完成這篇，直接到下一篇未複核的作文"
  zh-Hans: "不完成这篇，直接到下一篇未复核的作文"
keys.nextEssay: { en: "Next essay", zh-Hant: "後一篇作文", zh-Hans: "后一篇作文" }
keys.previousEssay: { en: "Previous essay", zh-Hant: "前一篇作文", zh-Hans: "前一篇作文" }
keys.touch:
  en: >-
    The keys work with a Chinese input method switched on. With a finger, a pen or a mouse, tap a mark or a character, or draw along
    several.
  zh-Hant: "開著中文輸入法也能使用快速鍵。用手指、觸控筆或滑鼠時，可以點一下標記或字，也可以橫向劃過幾個字。"
  zh-Hans: "开着中文输入法也能使用快捷键。用手指、触控笔或鼠标时，可以点一下标记或字，也可以横向划过几个字。"

# Handing back.
handback: { en: "Hand back", zh-Hant: "發還", zh-Hans: "发还" }
handback.answers: { en: "With answers", zh-Hant: "附答案", zh-Hans: "附答案" }
handback.about.answers:
  en: "Each correction, its reason and your note"
  zh-Hant: "列出每處訂正、原因與您的批註"
  zh-Hans: "列出每处订正、原因与您的批注"
handback.hints: { en: "Hints only", zh-Hant: "只給提示", zh-Hans: "只给提示" }
handback.about.hints:
  en: "The place and the kind of each error, for the learner to mend"
  zh-Hant: "只標出位置與類型，讓學生自己訂正"
  zh-Hans: "只标出位置与类型，让学生自己订正"
handback.onPaper: { en: "On paper", zh-Hant: "紙本", zh-Hans: "纸质" }
handback.aboutPaper:
  en: "Each learner starts a new sheet. Print on one side only."
  zh-Hant: "每位學生從新的一頁開始，請選單面列印。"
  zh-Hans: "每位学生从新的一页开始，请选单面打印。"
handback.keyInAddress:
  en: "This page's address holds the school's key. If the print preview shows the address, switch off “Headers and footers”."
  zh-Hant: "此頁的網址含有學校的金鑰。如果預覽列印中出現網址，請關閉「頁首及頁尾」。"
  zh-Hans: "此页的网址含有学校的密钥。如果打印预览中出现网址，请关闭“页眉和页脚”。"
handback.reviewedOnly: { en: "Only reviewed essays", zh-Hant: "只印已複核的作文", zh-Hans: "只打印已复核的作文" }
handback.summary:
  en: "Learners: {0} · Essays: {1}."
  zh-Hant: "{0} 位學生，{1} 篇作文。"
  zh-Hans: "{0} 位学生，{1} 篇作文。"
handback.unreviewed: { en: "Not reviewed yet: {0}.", zh-Hant: "其中 {0} 篇尚未複核。", zh-Hans: "其中 {0} 篇尚未复核。" }
handback.print: { en: "Print", zh-Hant: "列印", zh-Hans: "打印" }
handback.mayBeStale:
  en: "These sheets may lack the latest reviews. {0}"
  zh-Hant: "這些頁面可能缺少最新的複核。{0}"
  zh-Hans: "这些页面可能缺少最新的复核。{0}"
handback.printAll: { en: "Print all", zh-Hant: "全部列印", zh-Hans: "全部打印" }
handback.moreSheets:
  en: "{0} more sheets will be printed."
  zh-Hant: "另有 {0} 份會一併列印。"
  zh-Hans: "另有 {0} 份会一并打印。"
handback.asFiles: { en: "As files", zh-Hant: "電子檔", zh-Hans: "电子文件" }
handback.aboutFiles:
  en: "A Word file for each learner, with all their essays. The marks are tracked changes and comments."
  zh-Hant: "每位學生一個 Word 檔，包含該生所有作文，批改以追蹤修訂與註解呈現。"
  zh-Hans: "每位学生一个 Word 文件，包含该生所有作文，批改以修订和批注呈现。"
handback.word.answers:
  en: "Download Word files with answers"
  zh-Hant: "下載 Word 檔（附答案）"
  zh-Hans: "下载 Word 文件（附答案）"
handback.word.hints:
  en: "Download Word files with hints"
  zh-Hant: "下載 Word 檔（只給提示）"
  zh-Hans: "下载 Word 文件（只给提示）"
handback.marked:
  en: "Export the reviewed essays for training"
  zh-Hant: "匯出已複核的作文，供訓練模型"
  zh-Hans: "导出已复核的作文，供训练模型"
handback.wordIsServed:
  en: "To download them, open the batch in zhupi serve."
  zh-Hant: "在 zhupi serve 中開啟這個批次即可下載。"
  zh-Hans: "在 zhupi serve 中打开这个批次即可下载。"
handback.mend:
  en: "Each number marks an error. Write your correction on the line with that number."
  zh-Hant: "每個編號代表一處錯誤，請把訂正寫在同一編號的橫線上。"
  zh-Hans: "每个编号代表一处错误，请把订正写在同一编号的横线上。"
handback.byProgram:
  en: "A program made these marks, and a teacher has not finished checking them. Some may be wrong, and it may have missed errors."
  zh-Hant: "這些標記由程式產生，老師尚未複核完畢，可能有誤，也可能有遺漏。"
  zh-Hans: "这些标记由程序生成，老师尚未复核完毕，可能有误，也可能有遗漏。"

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
home.confirmReplace:
  en: "Replace the batch “{0}” and its report? The reviews of essays that have not changed are kept."
  zh-Hant: "要取代批次「{0}」及其報告嗎？內容沒變的作文會保留複核結果。"
  zh-Hans: "要替换批次“{0}”及其报告吗？内容没变的作文会保留复核结果。"
home.confirmDelete:
  en: "Delete the batch “{0}”, its essays, its report and the teachers' reviews? Reviews cannot be brought back."
  zh-Hant: "要刪除批次「{0}」及其作文、報告與老師的複核嗎？複核結果刪除後無法復原。"
  zh-Hans: "要删除批次“{0}”及其作文、报告与老师的复核吗？复核结果删除后无法恢复。"
home.allowed: { en: "Words that are never flagged", zh-Hant: "不再標記的詞", zh-Hans: "不再标记的词" }
home.aboutAllowed:
  en: "Added while reviewing. A change holds from a batch's next grading."
  zh-Hant: "複核時加入的詞。變更會在批次下次批改時生效。"
  zh-Hans: "复核时添加的词。更改会在批次下次批改时生效。"
home.flagAgain: { en: "Check “{0}” again", zh-Hant: "恢復檢查「{0}」", zh-Hans: "恢复检查“{0}”" }
home.open: { en: "Open report", zh-Hant: "開啟報告", zh-Hans: "打开报告" }
home.reprocess: { en: "Grade again", zh-Hant: "重新批改", zh-Hans: "重新批改" }
home.delete: { en: "Delete", zh-Hant: "刪除", zh-Hans: "删除" }
state.queued: { en: "Waiting", zh-Hant: "等候中", zh-Hans: "等候中" }
state.checking: { en: "Checking", zh-Hant: "批改中", zh-Hans: "批改中" }
state.minutesLeft: { en: "About {0} min left", zh-Hant: "約剩 {0} 分鐘", zh-Hans: "约剩 {0} 分钟" }
state.secondsLeft: { en: "About {0} s left", zh-Hant: "約剩 {0} 秒", zh-Hans: "约剩 {0} 秒" }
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
sensitivity.careful: { en: "Careful: almost no false alarms", zh-Hant: "謹慎：幾乎不誤報", zh-Hans: "谨慎：几乎不误报" }
sensitivity.balanced: { en: "Balanced", zh-Hant: "平衡", zh-Hans: "平衡" }
sensitivity.thorough: { en: "Thorough: finds more, less surely", zh-Hant: "仔細：檢出較多，誤報也較多", zh-Hans: "仔细：检出较多，误报也较多" }

# What the tool prints of batches and reports. A line break in a table's heading makes the column narrower.
count.essay: { en: "{0} essay", zh-Hant: "{0} 篇作文", zh-Hans: "{0} 篇作文" }
count.essays: { en: "{0} essays", zh-Hant: "{0} 篇作文", zh-Hans: "{0} 篇作文" }
count.error: { en: "{0} error", zh-Hant: "{0} 處錯誤", zh-Hans: "{0} 处错误" }
count.errors: { en: "{0} errors", zh-Hant: "{0} 處錯誤", zh-Hans: "{0} 处错误" }
count.row: { en: "{0} row", zh-Hant: "{0} 列", zh-Hans: "{0} 行" }
count.rows: { en: "{0} rows", zh-Hant: "{0} 列", zh-Hans: "{0} 行" }
count.learner: { en: "{0} learner", zh-Hant: "{0} 位學習者", zh-Hans: "{0} 位学习者" }
count.learners: { en: "{0} learners", zh-Hant: "{0} 位學習者", zh-Hans: "{0} 位学习者" }

# Headings.
all: { en: "All", zh-Hant: "全部", zh-Hans: "全部" }
batch: { en: "Batch", zh-Hant: "批次", zh-Hans: "批次" }
level: { en: "Level", zh-Hant: "等級", zh-Hans: "等级" }
class: { en: "Class", zh-Hant: "班級", zh-Hans: "班级" }
learner: { en: "Learner", zh-Hant: "學習者", zh-Hans: "学习者" }
name: { en: "Name", zh-Hant: "姓名", zh-Hans: "姓名" }
title: { en: "Title", zh-Hant: "題目", zh-Hans: "题目" }
date: { en: "Date", zh-Hant: "日期", zh-Hans: "日期" }
l1: { en: "Native language", zh-Hant: "母語", zh-Hans: "母语" }
teacherScore: { en: "Score", zh-Hant: "教師評分", zh-Hans: "教师评分" }
essays: { en: "Essays", zh-Hant: "篇數", zh-Hans: "篇数" }
characters: { en: "Characters", zh-Hant: "字數", zh-Hans: "字数" }
errorsFound: { en: "Errors\nfound", zh-Hant: "檢出\n錯誤", zh-Hans: "检出\n错误" }
spelling: { en: "Spelling", zh-Hant: "錯別字", zh-Hans: "错别字" }
grammar: { en: "Grammar", zh-Hant: "語法", zh-Hans: "语法" }
per100: { en: "Per 100\ncharacters", zh-Hant: "每百字", zh-Hans: "每百字" }
interval: { en: "95%\ninterval", zh-Hant: "95%\n區間", zh-Hans: "95%\n区间" }
times: { en: "Times", zh-Hant: "次數", zh-Hans: "次数" }
commonErrors: { en: "Commonest errors", zh-Hant: "最常見的錯誤", zh-Hans: "最常见的错误" }
learnerFrom: { en: "Learner from", zh-Hant: "學習者來自", zh-Hans: "学习者来自" }
essayFrom: { en: "Essay from", zh-Hant: "作文來自", zh-Hans: "作文来自" }
unknown: { en: "unknown", zh-Hant: "未註明", zh-Hans: "未注明" }

# A report.
report.small:
  en: "* Fewer than {0} essays or {1} learners: a small sample."
  zh-Hant: "* 少於 {0} 篇或 {1} 人，樣本偏小。"
  zh-Hans: "* 少于 {0} 篇或 {1} 人，样本偏小。"
report.reviewed:
  en: "Essays reviewed by teachers: {0} of {1}. The checker's marks that they kept: {2} of {3}."
  zh-Hant: "老師已複核 {0} 篇，共 {1} 篇；檢查器的 {3} 處標記採納了 {2} 處。"
  zh-Hans: "老师已复核 {0} 篇，共 {1} 篇；检查器的 {3} 处标记采纳了 {2} 处。"
report.estimate:
  en: "The checker finds only some errors: a teacher might mark about {0} in grammar."
  zh-Hant: "檢查器只能找出一部分錯誤：老師可能會標出約 {0} 處語法錯誤。"
  zh-Hans: "检查器只能找出一部分错误：老师可能会标出约 {0} 处语法错误。"
report.caveat:
  en: "The checker finds only some of the errors that a teacher would mark."
  zh-Hant: "檢查器只能找出老師會批改的一部分錯誤。"
  zh-Hans: "检查器只能找出老师会批改的一部分错误。"
report.learner: { en: "{0} ({1}): {2}, {3} found", zh-Hant: "{0}（{1}）：{2}，檢出 {3}", zh-Hans: "{0}（{1}）：{2}，检出 {3}" }
report.position.fewer:
  en: "Fewer errors were found than in most essays at {0}"
  zh-Hant: "檢出的錯誤比 {0} 等級的多數作文少"
  zh-Hans: "检出的错误比 {0} 等级的多数作文少"
report.position.typical:
  en: "About as many errors were found as is usual at {0}"
  zh-Hant: "檢出的錯誤和 {0} 等級的一般作文差不多"
  zh-Hans: "检出的错误和 {0} 等级的一般作文差不多"
report.position.more:
  en: "More errors were found than in most essays at {0}"
  zh-Hant: "檢出的錯誤比 {0} 等級的多數作文多"
  zh-Hans: "检出的错误比 {0} 等级的多数作文多"
report.standing:
  en: "{0}: {1} per 100 characters, against {2} in the level's {3}."
  zh-Hant: "{0}：每百字 {1} 處，該等級的 {3}為 {2} 處。"
  zh-Hans: "{0}：每百字 {1} 处，该等级的 {3}为 {2} 处。"
report.standingOfFew:
  en: "{0}: {1} per 100 characters, against {2} in the level's {3}, a small group."
  zh-Hant: "{0}：每百字 {1} 處，該等級的 {3}為 {2} 處；篇數少，僅供參考。"
  zh-Hans: "{0}：每百字 {1} 处，该等级的 {3}为 {2} 处；篇数少，仅供参考。"
report.flagged:
  en: "Flagged: {0}. A flag asks a person to look; it accuses nobody."
  zh-Hant: "請留意 {0}。提醒只是請人再看一看，並不是指控。"
  zh-Hans: "请留意 {0}。提醒只是请人再看一看，并不是指控。"
report.essayBy: { en: "{0} ({1})", zh-Hant: "{0}（{1}）", zh-Hans: "{0}（{1}）" }
report.flag: { en: "  {0}  {1}: {2}", zh-Hant: "  {0}{1}：{2}", zh-Hans: "  {0}{1}：{2}" }
report.moreFlagged: { en: "  The report lists {0} more.", zh-Hant: "  報告中另有 {0} 篇。", zh-Hans: "  报告中另有 {0} 篇。" }
report.differing:
  en: "  {0}  The teacher gave {1}, but its advisory score is {2}."
  zh-Hant: "  {0}教師評分為 {1}，參考分數卻是 {2}。"
  zh-Hans: "  {0}教师评分为 {1}，参考分数却是 {2}。"
report.noLevel:
  en: "No level, and so no advisory score: {0}. Grade with --level to give them one."
  zh-Hant: "有 {0}沒有註明等級，所以沒有參考分數。批改時可以用 --level 指定。"
  zh-Hans: "有 {0}没有注明等级，所以没有参考分数。批改时可以用 --level 指定。"
report.none: { en: "No essay has been graded.", zh-Hant: "還沒有批改過任何作文。", zh-Hans: "还没有批改过任何作文。" }
report.written: { en: "Report: {0}", zh-Hant: "報告：{0}", zh-Hans: "报告：{0}" }
report.handback: { en: "Word files to hand back: {0}", zh-Hant: "發還學生的 Word 檔：{0}", zh-Hans: "发还学生的 Word 文件：{0}" }
report.handbackNeedsOut:
  en: "--handback needs --out DIR, the folder to write to."
  zh-Hant: "--handback 需要用 --out DIR 指定資料夾。"
  zh-Hans: "--handback 需要用 --out DIR 指定文件夹。"

# Grading.
grade.progress: { en: "Grading {0}", zh-Hant: "正在批改 {0}", zh-Hans: "正在批改 {0}" }
grade.warning: { en: "Warning", zh-Hant: "警告", zh-Hans: "警告" }
grade.rejected: { en: "Rejected", zh-Hant: "未批改", zh-Hans: "未批改" }
grade.remark: { en: "{0}: {1}, row {2}: {3}", zh-Hant: "{0}：{1} 第 {2} 列：{3}", zh-Hans: "{0}：{1} 第 {2} 行：{3}" }
grade.moreRemarks:
  en: "{0}: {1} more; the report lists them all."
  zh-Hant: "{0}：另有 {1} 項，詳見報告。"
  zh-Hans: "{0}：另有 {1} 项，详见报告。"
grade.nothing:
  en: "No essay of \"{0}\" could be graded."
  zh-Hant: "「{0}」沒有任何一篇作文可以批改。"
  zh-Hans: "“{0}”没有任何一篇作文可以批改。"
grade.noNode:
  en: "Node.js was not found, so nothing will be stored: grading as --direct does."
  zh-Hant: "找不到 Node.js，所以不會儲存任何資料：改以 --direct 的方式批改。"
  zh-Hans: "找不到 Node.js，所以不会保存任何数据：改以 --direct 的方式批改。"
grade.notAFolder:
  en: "The report needs a folder, and \"{0}\" is not one. Name another with --out."
  zh-Hant: "報告需要一個資料夾，但「{0}」不是。請用 --out 另外指定。"
  zh-Hans: "报告需要一个文件夹，但“{0}”不是。请用 --out 另外指定。"
grade.remoteAlone:
  en: "--remote grades elsewhere, with the model that is there, so it cannot go with --direct or --model."
  zh-Hant: "--remote 會在別處用那裡的模型批改，不能和 --direct 或 --model 並用。"
  zh-Hans: "--remote 会在别处用那里的模型批改，不能和 --direct 或 --model 并用。"
grade.noServer:
  en: "--remote needs a server, and none is running on this data folder. Start zhupi serve, or give --storage."
  zh-Hant: "--remote 需要伺服器，但這個資料夾上沒有伺服器在執行。請啟動 zhupi serve，或指定 --storage。"
  zh-Hans: "--remote 需要服务器，但这个文件夹上没有服务器在运行。请启动 zhupi serve，或指定 --storage。"
grade.restarted:
  en: "The batch was started again meanwhile. This is the later result, by the checker {0}."
  zh-Hant: "這個批次中途被重新啟動了。以下是後一次的結果，檢查器版本 {0}。"
  zh-Hans: "这个批次中途被重新启动了。以下是后一次的结果，检查器版本 {0}。"
grade.stoppedWaiting:
  en: "Stopped waiting. The batch is still being graded; see zhupi status."
  zh-Hant: "已停止等待。批次仍在批改中，請用 zhupi status 查看。"
  zh-Hans: "已停止等待。批次仍在批改中，请用 zhupi status 查看。"
grade.stopped:
  en: "Stopped. The batch is stored; zhupi serve will finish grading it."
  zh-Hant: "已停止。批次已儲存，zhupi serve 會接著批改完。"
  zh-Hans: "已停止。批次已保存，zhupi serve 会接着批改完。"
grade.deleted:
  en: "The batch \"{0}\" was deleted while it was being graded."
  zh-Hant: "批次「{0}」在批改途中被刪除了。"
  zh-Hans: "批次“{0}”在批改途中被删除了。"
preview.cell: { en: "{0}, row {1}, column {2}", zh-Hant: "{0} 第 {1} 列{2}欄", zh-Hans: "{0} 第 {1} 行{2}列" }
preview.summary:
  en: "{0} by {1} would be graded. Nothing was graded or stored."
  zh-Hant: "將批改 {0}，來自 {1}。這次沒有批改，也沒有儲存。"
  zh-Hans: "将批改 {0}，来自 {1}。这次没有批改，也没有保存。"
upload.replaces:
  en: "This replaces the earlier batch \"{0}\"."
  zh-Hant: "這會取代先前的批次「{0}」。"
  zh-Hans: "这会替换先前的批次“{0}”。"
upload.noServer:
  en: "No server is running; zhupi serve will grade it."
  zh-Hant: "目前沒有伺服器在執行；啟動 zhupi serve 後就會批改。"
  zh-Hans: "目前没有服务器在运行；启动 zhupi serve 后就会批改。"
stopped: { en: "Stopped.", zh-Hant: "已停止。", zh-Hans: "已停止。" }

# Status.
ofBatch: { en: "{0}: {1}", zh-Hant: "{0}：{1}", zh-Hans: "{0}：{1}" }
state.queued: { en: "queued", zh-Hant: "等候中", zh-Hans: "等候中" }
state.checking: { en: "checking, {0}%", zh-Hant: "批改中，{0}%", zh-Hans: "批改中，{0}%" }
state.minutesLeft: { en: "checking, {0}%, about {1} min left", zh-Hant: "批改中，{0}%，約剩 {1} 分鐘", zh-Hans: "批改中，{0}%，约剩 {1} 分钟" }
state.secondsLeft: { en: "checking, {0}%, about {1} s left", zh-Hant: "批改中，{0}%，約剩 {1} 秒", zh-Hans: "批改中，{0}%，约剩 {1} 秒" }
state.done: { en: "done", zh-Hant: "已完成", zh-Hans: "已完成" }
state.failed: { en: "failed", zh-Hant: "失敗", zh-Hans: "失败" }
delete.erased: { en: "{0} is erased", zh-Hant: "已清除 {0}", zh-Hans: "已清除 {0}" }
delete.unreadable:
  en: "its file cannot be read, so {0} may still be in it. Delete the batch, or upload it again without them."
  zh-Hant: "檔案無法讀取，裡面可能仍有 {0} 的資料。請刪除這個批次，或拿掉這位學習者後重新上傳。"
  zh-Hans: "文件无法读取，里面可能仍有 {0} 的资料。请删除这个批次，或去掉这位学习者后重新上传。"
state.deleted: { en: "deleted", zh-Hant: "已刪除", zh-Hans: "已删除" }
status.none: { en: "There are no batches.", zh-Hant: "還沒有任何批次。", zh-Hans: "还没有任何批次。" }
status.state: { en: "State", zh-Hant: "狀態", zh-Hans: "状态" }
status.rejected: { en: "Rejected", zh-Hant: "未批改", zh-Hans: "未批改" }
status.errors: { en: "Errors found", zh-Hant: "檢出錯誤", zh-Hans: "检出错误" }
status.graded: { en: "Graded", zh-Hant: "批改時間", zh-Hans: "批改时间" }
status.cause: { en: "Cause", zh-Hant: "原因", zh-Hans: "原因" }
status.file: { en: "File", zh-Hant: "檔案", zh-Hans: "文件" }
status.report: { en: "Report", zh-Hant: "報告", zh-Hans: "报告" }
status.changed: { en: "Changed", zh-Hant: "變動", zh-Hans: "变动" }
status.next: { en: "Next", zh-Hant: "接下來", zh-Hans: "接下来" }
status.uploaded: { en: "{0}, uploaded {1}", zh-Hant: "{0}，上傳於 {1}", zh-Hans: "{0}，上传于 {1}" }
status.figures: { en: "{0}, {1} rejected, {2} found", zh-Hant: "{0}，{1}未批改，檢出 {2}", zh-Hans: "{0}，{1}未批改，检出 {2}" }
status.gradedBy: { en: "{0} by checker {1}", zh-Hant: "{0}，檢查器版本 {1}", zh-Hans: "{0}，检查器版本 {1}" }
status.before:
  en: "{0}; before, checker {1} found {2}"
  zh-Hant: "{0}；先前的檢查器 {1} 檢出 {2}"
  zh-Hans: "{0}；先前的检查器 {1} 检出 {2}"
status.regradeDue:
  en: "its checker is out of date, and it will be regraded"
  zh-Hant: "檢查器已過時，將重新批改"
  zh-Hans: "检查器已过时，将重新批改"
changed.nothing: { en: "nothing", zh-Hant: "無", zh-Hans: "无" }
changed.upload: { en: "upload", zh-Hant: "檔案", zh-Hans: "文件" }
changed.code: { en: "code", zh-Hant: "程式", zh-Hans: "程序" }
changed.model: { en: "model", zh-Hant: "模型", zh-Hans: "模型" }
changed.rules: { en: "rules", zh-Hant: "規則", zh-Hans: "规则" }

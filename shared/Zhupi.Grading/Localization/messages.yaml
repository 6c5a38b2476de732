# What Zhupi says of files, settings and batches. Messages are stored by id, so an id is never removed and its {0}, {1}… never change.
# ID.option is added to ID only for a reader who has a command line. No other entry may name an option.
aboutFile: { en: "{0}: {1}", zh-Hant: "{0}：{1}", zh-Hans: "{0}：{1}" }
row: { en: "row {0}", zh-Hant: "第 {0} 列", zh-Hans: "第 {0} 行" }
rowOfFile: { en: "{0}, row {1}", zh-Hant: "{0} 第 {1} 列", zh-Hans: "{0} 第 {1} 行" }
orElse: { en: "{0} Or else: {1}", zh-Hant: "{0}也可能是：{1}", zh-Hans: "{0}也可能是：{1}" }

# Fields.
field.text: { en: "text", zh-Hant: "作文", zh-Hans: "作文" }
field.essay_id: { en: "essay id", zh-Hant: "作文編號", zh-Hans: "作文编号" }
field.learner_id: { en: "learner id", zh-Hant: "學號", zh-Hans: "学号" }
field.level: { en: "level", zh-Hant: "等級", zh-Hans: "等级" }
field.l1: { en: "native language", zh-Hant: "母語", zh-Hans: "母语" }
field.title: { en: "title", zh-Hant: "題目", zh-Hans: "题目" }
field.date: { en: "date", zh-Hant: "日期", zh-Hans: "日期" }
field.file: { en: "file name", zh-Hant: "檔名", zh-Hans: "文件名" }
field.learner_name: { en: "learner's name", zh-Hant: "姓名", zh-Hans: "姓名" }
field.class: { en: "class", zh-Hant: "班級", zh-Hans: "班级" }
field.teacher_score: { en: "teacher's score", zh-Hant: "教師評分", zh-Hans: "教师评分" }
field.family_name: { en: "family name", zh-Hant: "姓氏", zh-Hans: "姓氏" }
field.given_name: { en: "given name", zh-Hant: "名字", zh-Hans: "名字" }
field.email: { en: "e-mail address", zh-Hant: "電子郵件地址", zh-Hans: "电子邮件地址" }
field.seat: { en: "seat number", zh-Hant: "座號", zh-Hans: "座号" }
field.ignore: { en: "column to ignore", zh-Hant: "要略過的欄", zh-Hans: "要略过的列" }

# Where a learner was found.
from.column: { en: "column {0}", zh-Hant: "{0}欄", zh-Hans: "{0}列" }
from.fileName: { en: "{0} in the file's name", zh-Hant: "檔名中的{0}", zh-Hans: "文件名中的{0}" }
from.folder: { en: "folder {0}", zh-Hant: "資料夾{0}", zh-Hans: "文件夹{0}" }
from.layout: { en: "the file's name, as {0} writes it", zh-Hant: "檔名（{0} 格式）", zh-Hans: "文件名（{0} 格式）" }
from.roster: { en: "the roster {0}", zh-Hant: "名單 {0}", zh-Hans: "名单 {0}" }

# A whole file.
file.empty: { en: "It is empty.", zh-Hant: "檔案是空的。", zh-Hans: "文件是空的。" }
file.emptyZip: { en: "It holds no files.", zh-Hant: "裡面沒有任何檔案。", zh-Hans: "里面没有任何文件。" }
file.damaged:
  en: "It is damaged or incomplete. Open it in the program that made it, save it again, and send the new copy."
  zh-Hant: "檔案已損壞或不完整。請用原來的程式開啟並重新儲存，再上傳新的檔案。"
  zh-Hans: "文件已损坏或不完整。请用原来的程序打开并重新保存，再上传新的文件。"
file.locked:
  en: "It is protected by a password. Save a copy without one."
  zh-Hant: "檔案有密碼保護。請另存一份沒有密碼的。"
  zh-Hans: "文件有密码保护。请另存一份没有密码的。"
format.picture:
  en: "It is a photo or a scan, and handwriting cannot be read. Type the essay into a .txt or .docx file."
  zh-Hant: "這是照片或掃描影像，手寫的字無法辨識。請把作文打成 .txt 或 .docx 檔。"
  zh-Hans: "这是照片或扫描图像，手写的字无法辨识。请把作文打成 .txt 或 .docx 文件。"
format.archive:
  en: "It is an archive of another kind than zip. Unpack it, and send the folder or a zip of it."
  zh-Hant: "這不是 zip 格式的壓縮檔。請先解壓縮，再上傳資料夾或改壓成 zip。"
  zh-Hans: "这不是 zip 格式的压缩包。请先解压缩，再上传文件夹或改压成 zip。"
format.richText:
  en: "It is in Rich Text Format. Save it as .docx or as plain text."
  zh-Hant: "這是 RTF 格式。請另存為 .docx 或純文字。"
  zh-Hans: "这是 RTF 格式。请另存为 .docx 或纯文本。"
format.apple:
  en: "It is a Numbers or Pages file. Export it to Excel, CSV or Word."
  zh-Hant: "這是 Numbers 或 Pages 檔案。請匯出為 Excel、CSV 或 Word。"
  zh-Hans: "这是 Numbers 或 Pages 文件。请导出为 Excel、CSV 或 Word。"
format.openDocument:
  en: "It is an OpenDocument file, but neither a text nor a spreadsheet. Paste the essays into .odt or .docx files."
  zh-Hant: "這個 OpenDocument 檔案不是文字文件，也不是試算表。請把作文貼到 .odt 或 .docx 檔。"
  zh-Hans: "这个 OpenDocument 文件不是文本文档，也不是电子表格。请把作文粘贴到 .odt 或 .docx 文件。"
format.binaryWorkbook:
  en: "It is a binary workbook. Save it as .xlsx."
  zh-Hant: "這是二進位活頁簿。請另存為 .xlsx。"
  zh-Hans: "这是二进制工作簿。请另存为 .xlsx。"
format.presentation:
  en: "It is a presentation. Paste the essays into .docx files."
  zh-Hant: "這是簡報。請把作文貼到 .docx 檔。"
  zh-Hans: "这是演示文稿。请把作文贴到 .docx 文件。"
format.oldWord:
  en: "It is a document of old Word (.doc), WPS or Hangul. Save it as .docx."
  zh-Hant: "這是舊版 Word（.doc）、WPS 或 Hangul 的文件。請另存為 .docx。"
  zh-Hans: "这是旧版 Word（.doc）、WPS 或 Hangul 的文档。请另存为 .docx。"
format.markup:
  en: "It is XML, or a web page with nothing to read, whatever its name says. Open it in Excel or Word and save it as .xlsx or .docx."
  zh-Hant: "這其實是 XML，或是沒有內容可讀的網頁。請用 Excel 或 Word 開啟，另存為 .xlsx 或 .docx。"
  zh-Hans: "这其实是 XML，或是没有内容可读的网页。请用 Excel 或 Word 打开，另存为 .xlsx 或 .docx。"
format.other:
  en: "Files of the kind {0} are not read. Save it as .xlsx, .csv, .docx or .txt."
  zh-Hant: "無法讀取 {0} 類型的檔案。請另存為 .xlsx、.csv、.docx 或 .txt。"
  zh-Hans: "无法读取 {0} 类型的文件。请另存为 .xlsx、.csv、.docx 或 .txt。"
pdf.scanned:
  en: "The PDF is a scan or a photo, with no text in it, and handwriting cannot be read. Type the essay into a .txt or .docx file."
  zh-Hant: "這個 PDF 是掃描或照片，沒有文字，而手寫的字無法辨識。請把作文打成 .txt 或 .docx 檔。"
  zh-Hans: "这个 PDF 是扫描或照片，没有文字，而手写的字无法辨识。请把作文打成 .txt 或 .docx 文件。"
pdf.scannedPages:
  en: "These pages of the PDF hold only pictures, which were not read: {0}."
  zh-Hant: "PDF 的第 {0} 頁只有圖片，沒有讀取。"
  zh-Hans: "PDF 的第 {0} 页只有图片，没有读取。"
pdf.noChinese:
  en: "No Chinese text can be taken from the PDF. If it shows some, send the document that it was made from."
  zh-Hant: "無法從這個 PDF 取出中文。如果頁面上確實有中文，請改傳原始文件。"
  zh-Hans: "无法从这个 PDF 取出中文。如果页面上确实有中文，请改传原始文档。"
pdf.damaged:
  en: "The PDF is damaged or incomplete. Send the document that it was made from."
  zh-Hant: "這個 PDF 已損壞或不完整。請改傳原始文件。"
  zh-Hans: "这个 PDF 已损坏或不完整。请改传原始文档。"
document.trackedChanges:
  en: "The document has tracked changes, and was read with them accepted. Reject any that are corrections."
  zh-Hant: "文件含有追蹤修訂，已當作全部接受來讀取。如果其中有批改，請先拒絕那些修訂。"
  zh-Hans: "文档含有修订，已当作全部接受来读取。如果其中有批改，请先拒绝那些修订。"
document.onlyPictures:
  en: "The document holds only pictures, and handwriting cannot be read. Type the essay in."
  zh-Hant: "文件裡只有圖片，而手寫的字無法辨識。請把作文打字輸入。"
  zh-Hans: "文档里只有图片，而手写的字无法辨识。请把作文打字输入。"
receipt.noEssay:
  en: "The learner handed in no file, and typed no Chinese."
  zh-Hant: "這位學習者沒有上傳檔案，也沒有輸入中文。"
  zh-Hans: "这位学习者没有上传文件，也没有输入中文。"
encoding.none:
  en: "It is not text in any usual encoding, and may be damaged. Save it as UTF-8."
  zh-Hant: "這不是任何常見編碼的文字，可能已損壞。請另存為 UTF-8。"
  zh-Hans: "这不是任何常见编码的文字，可能已损坏。请另存为 UTF-8。"
encoding.none.option:
  en: "Or name its encoding with --encoding."
  zh-Hant: "也可以用 --encoding 指定編碼。"
  zh-Hans: "也可以用 --encoding 指定编码。"
encoding.ambiguous:
  en: "It could be in {0} or in {1}. Save it as UTF-8."
  zh-Hant: "編碼可能是 {0}，也可能是 {1}。請另存為 UTF-8。"
  zh-Hans: "编码可能是 {0}，也可能是 {1}。请另存为 UTF-8。"
encoding.ambiguous.option:
  en: "Or name its encoding with --encoding."
  zh-Hant: "也可以用 --encoding 指定編碼。"
  zh-Hans: "也可以用 --encoding 指定编码。"
encoding.doubted:
  en: "It was read as {0}, as asked, but looks like {1}."
  zh-Hant: "已依指定用 {0} 讀取，但看起來像是 {1}。"
  zh-Hans: "已依指定用 {0} 读取，但看起来像是 {1}。"

# Tables.
table.noHeader:
  en: "It has no header row. Add one with “text” over the essays."
  zh-Hant: "表格沒有標題列。請加上，並把作文那一欄命名為「作文」。"
  zh-Hans: "表格没有表头。请加上，并把作文那一列命名为“作文”。"
table.noHeader.option:
  en: "Or give their column's number, as in --columns text=3."
  zh-Hant: "也可以指定是第幾欄，例如 --columns text=3。"
  zh-Hans: "也可以指定是第几列，例如 --columns text=3。"
table.noEssayColumn:
  en: "No column of essays was found among {0}. Head that column “text” or “作文”."
  zh-Hant: "在 {0} 之中找不到作文欄。請把那一欄命名為「作文」或「text」。"
  zh-Hans: "在 {0} 之中找不到作文列。请把那一列命名为“作文”或“text”。"
table.noEssayColumn.option:
  en: "Or name it with --columns text=HEADER."
  zh-Hant: "也可以用 --columns text=欄名 指定。"
  zh-Hans: "也可以用 --columns text=列名 指定。"
table.noRows: { en: "It has a header, but no essays under it.", zh-Hant: "只有標題列，下面沒有作文。", zh-Hans: "只有表头，下面没有作文。" }
table.guessedColumn:
  en: >-
    No header says where the essays are. The column {0} holds long Chinese text, so it was read as the essays. Its
    header is the title of any that has none.
  zh-Hant: "標題列沒有指明作文在哪一欄。{0}欄是成段的中文，所以視為作文；沒有題目的就以欄名為題。"
  zh-Hans: "表头没有指明作文在哪一列。{0}列是成段的中文，所以视为作文；没有题目的就以列名为题。"
table.guessedColumn.option:
  en: "To read another, give --columns text=HEADER."
  zh-Hant: "要改讀別欄，請用 --columns text=欄名。"
  zh-Hans: "要改读别列，请用 --columns text=列名。"
table.guessedColumns:
  en: "The columns {0} hold long Chinese text, so each was read as an essay, with its question as the title."
  zh-Hant: "{0} 各欄都是成段的中文，所以各當作一篇作文讀取，並以該題為題目。"
  zh-Hans: "{0} 各列都是成段的中文，所以各当作一篇作文读取，并以该题为题目。"
table.guessedColumns.option:
  en: "To read others, give --columns text=HEADER for each."
  zh-Hant: "要改讀別欄，請逐一用 --columns text=欄名 指定。"
  zh-Hans: "要改读别列，请逐一用 --columns text=列名 指定。"
table.twoEssayColumns:
  en: "Columns {0}, {1}, and {2}, {3}, could each hold the essays. Give only one of them that header."
  zh-Hant: "第 {0} 欄{1}和第 {2} 欄{3}都可能是作文。請只讓其中一欄使用這個欄名。"
  zh-Hans: "第 {0} 列{1}和第 {2} 列{3}都可能是作文。请只让其中一列使用这个列名。"
table.twoEssayColumns.option:
  en: "Or choose one with --columns text={0} or text={2}."
  zh-Hant: "也可以用 --columns text={0} 或 text={2} 選一欄。"
  zh-Hans: "也可以用 --columns text={0} 或 text={2} 选一列。"
table.twoColumns:
  en: "Columns {0}, {1}, and {2}, {3}, could each hold the {4}. The first of these was read."
  zh-Hant: "第 {0} 欄{1}和第 {2} 欄{3}都可能是{4}，已讀取前者。"
  zh-Hans: "第 {0} 列{1}和第 {2} 列{3}都可能是{4}，已读取前者。"
table.twoColumns.option:
  en: "--columns {5}={2} reads the other."
  zh-Hant: "用 --columns {5}={2} 可改讀後者。"
  zh-Hans: "用 --columns {5}={2} 可改读后者。"
table.namedColumnMissing:
  en: "No column is headed {0}, which was given for the {1}."
  zh-Hant: "指定為{1}的{0}欄不存在。"
  zh-Hans: "指定为{1}的{0}列不存在。"
table.rowAboveHeader:
  en: "The row stands above the header, and was not graded."
  zh-Hant: "這一列在標題列上方，沒有批改。"
  zh-Hans: "这一行在表头上方，没有批改。"
sheet.givesLevel:
  en: "There is no column of levels, so the sheet's name gives the level {0}."
  zh-Hant: "沒有等級欄，所以依工作表名稱把等級定為 {0}。"
  zh-Hans: "没有等级列，所以依工作表名称把等级定为 {0}。"
sheet.leftOut: { en: "The sheet was left out. {0}", zh-Hant: "已略過這個工作表。{0}", zh-Hans: "已略过这个工作表。{0}" }
sheet.hidden:
  en: "The sheet is hidden, and was left out. Unhide it to have it graded."
  zh-Hant: "這個工作表是隱藏的，已略過。要批改請先取消隱藏。"
  zh-Hans: "这个工作表是隐藏的，已略过。要批改请先取消隐藏。"
csv.unclosed:
  en: "A quote (\") opens a value and does not close it. Close it, and double any quote inside the value."
  zh-Hant: "有一個引號（\"）沒有配對。請補上，內容裡的引號要連寫兩個。"
  zh-Hans: "有一个引号（\"）没有配对。请补上，内容里的引号要连写两个。"
csv.undoubled:
  en: "A value that begins with a quote (\") has another that is not doubled. Check that it was read whole."
  zh-Hant: "以引號（\"）開頭的內容裡，另有引號沒有連寫兩個。請確認讀到的內容是否完整。"
  zh-Hans: "以引号（\"）开头的内容里，另有引号没有连写两个。请确认读到的内容是否完整。"
csv.oneCell:
  en: "The row has 1 cell and the header {0}."
  zh-Hant: "這一列有 1 格，標題列有 {0} 格。"
  zh-Hans: "这一行有 1 格，表头有 {0} 格。"
csv.cells:
  en: "The row has {0} cells and the header {1}."
  zh-Hant: "這一列有 {0} 格，標題列有 {1} 格。"
  zh-Hans: "这一行有 {0} 格，表头有 {1} 格。"
csv.quote:
  en: "Put quotes around any value that holds “{0}” or a line break."
  zh-Hant: "含有「{0}」或換行的內容，前後請加引號。"
  zh-Hans: "含有“{0}”或换行的内容，前后请加引号。"
csv.quoteTabs:
  en: "Put quotes around any value that holds a tab or a line break."
  zh-Hant: "含有定位字元或換行的內容，前後請加引號。"
  zh-Hans: "含有制表符或换行的内容，前后请加引号。"
csv.joined:
  en: "{0} The cells after the essay were read as the rest of it. {1}"
  zh-Hant: "{0}作文後面的幾格已併入作文。{1}"
  zh-Hans: "{0}作文后面的几格已并入作文。{1}"
csv.shifted: { en: "{0} {1}", zh-Hant: "{0}{1}", zh-Hans: "{0}{1}" }
csv.alone:
  en: "{0} It was graded as an essay of its own, but may belong to the one above. {1}"
  zh-Hant: "{0}已當作獨立的一篇批改，但它可能屬於上一篇。{1}"
  zh-Hans: "{0}已当作独立的一篇批改，但它可能属于上一篇。{1}"
json.invalid:
  en: "It is not valid JSON, from line {0}, byte {1} on. Mend it or export it again."
  zh-Hant: "從第 {0} 行第 {1} 個位元組起不是有效的 JSON。請修正或重新匯出。"
  zh-Hans: "从第 {0} 行第 {1} 个字节起不是有效的 JSON。请修正或重新导出。"
json.badLine:
  en: "The line is not valid JSON, from its byte {0} on."
  zh-Hant: "這一行從第 {0} 個位元組起不是有效的 JSON。"
  zh-Hans: "这一行从第 {0} 个字节起不是有效的 JSON。"
json.notAnObject:
  en: "It is not a JSON object with a “text”."
  zh-Hant: "這不是含有「text」的 JSON 物件。"
  zh-Hans: "这不是含有“text”的 JSON 对象。"
json.noText: { en: "The object has no “text”.", zh-Hant: "這個物件沒有「text」。", zh-Hans: "这个对象没有“text”。" }

# An essay and its particulars.
essay.empty: { en: "The essay is empty.", zh-Hant: "作文是空的。", zh-Hans: "作文是空的。" }
essay.noChinese: { en: "The essay has no Chinese character.", zh-Hant: "作文裡沒有漢字。", zh-Hans: "作文里没有汉字。" }
essay.questionMarks:
  en: >-
    The essay has no Chinese character, only the question marks that saving in a Western encoding leaves. Save it again from the
    original, as .xlsx or as “CSV UTF-8”.
  zh-Hant: "作文裡沒有漢字，只有以西文編碼儲存後留下的問號。請從原始檔案另存為 .xlsx 或「CSV UTF-8」。"
  zh-Hans: "作文里没有汉字，只有以西文编码保存后留下的问号。请从原始文件另存为 .xlsx 或“CSV UTF-8”。"
essay.otherEncoding:
  en: >-
    The essay has no Chinese character, and seems to be in another encoding than the rest of its file. Save it again from the
    original, as .xlsx or as “CSV UTF-8”.
  zh-Hant: "作文裡沒有漢字，編碼似乎和檔案的其他部分不同。請從原始檔案另存為 .xlsx 或「CSV UTF-8」。"
  zh-Hans: "作文里没有汉字，编码似乎和文件的其他部分不同。请从原始文件另存为 .xlsx 或“CSV UTF-8”。"
essay.garbled:
  en: >-
    The essay looks garbled, as text does that was opened in the wrong encoding. Save it again from the original, as .xlsx or as “CSV
    UTF-8”.
  zh-Hant: "作文看起來是亂碼，可能曾以錯誤的編碼開啟。請從原始檔案另存為 .xlsx 或「CSV UTF-8」。"
  zh-Hans: "作文看起来是乱码，可能曾以错误的编码打开。请从原始文件另存为 .xlsx 或“CSV UTF-8”。"
essay.lostCharacter:
  en: >-
    The essay has a “?” that may stand for a character which the file's encoding lacks. Save it again from the original, as .xlsx or
    as “CSV UTF-8”.
  zh-Hant: "作文裡的「?」可能原本是這種編碼沒有的字。請從原始檔案另存為 .xlsx 或「CSV UTF-8」。"
  zh-Hans: "作文里的“?”可能原本是这种编码没有的字。请从原始文件另存为 .xlsx 或“CSV UTF-8”。"
value.damaged:
  en: "The {0} holds a damaged character (U+FFFD). The essay was graded as it is."
  zh-Hant: "{0}含有損壞的字元（U+FFFD），已照原樣批改。"
  zh-Hans: "{0}含有损坏的字符（U+FFFD），已照原样批改。"
value.rounded:
  en: "Excel has rounded the {0} to {1}. Make that column text, or send the .xlsx."
  zh-Hant: "Excel 把{0}簡化成了 {1}。請把那一欄設為文字格式，或改傳 .xlsx。"
  zh-Hans: "Excel 把{0}简化成了 {1}。请把那一列设为文字格式，或改传 .xlsx。"
value.repeatedId:
  en: "The essay id {0} is repeated from {1}. Both essays were graded."
  zh-Hant: "作文編號{0}與{1}重複。兩篇都已批改。"
  zh-Hans: "作文编号{0}与{1}重复。两篇都已批改。"
value.level:
  en: "The level {0} is not understood, and counts as unknown. Write it as B1, 進階級 or HSK 3."
  zh-Hant: "無法辨認等級{0}，已當作未註明。請寫成 B1、進階級或 HSK 3。"
  zh-Hans: "无法辨认等级{0}，已当作未注明。请写成 B1、进阶级或 HSK 3。"
value.date:
  en: "The date {0} is not understood, and was left out. Write it as 2026-03-05."
  zh-Hant: "無法辨認日期{0}，已略過。請寫成 2026-03-05。"
  zh-Hans: "无法辨认日期{0}，已略过。请写成 2026-03-05。"
value.ambiguousDate:
  en: "The date {0} is ambiguous, and was left out. Write it as 2026-03-05."
  zh-Hant: "日期{0}分不出月和日，已略過。請寫成 2026-03-05。"
  zh-Hans: "日期{0}分不出月和日，已略过。请写成 2026-03-05。"
value.ambiguousDate.option:
  en: "Or give --dates day-first or --dates month-first."
  zh-Hant: "也可以指定 --dates day-first 或 --dates month-first。"
  zh-Hans: "也可以指定 --dates day-first 或 --dates month-first。"

# Who wrote what.
learner.merged:
  en: >-
    {0} essays count as one learner's, {1}, going only by the names of their files. If they are by different people, begin each file's
    name with its learner, as in S01_title.docx, or add a roster: a table with the columns “file” and “learner_id”.
  zh-Hant: "僅憑檔名推測，有 {0} 篇作文都算作同一位學習者{1}。如果作者不是同一人，請在每個檔名開頭寫上學號或姓名（如 S01_題目.docx），或附上一份有「檔名」和「學號」兩欄的名單。"
  zh-Hans: "仅凭文件名推测，有 {0} 篇作文都算作同一位学习者{1}。如果作者不是同一人，请在每个文件名开头写上学号或姓名（如 S01_题目.docx），或附上一份有“文件名”和“学号”两列的名单。"
learner.noneInPaths:
  en: >-
    The names of {0} files do not say who wrote them, so they count together as not stated. Begin each file's name with its learner,
    as in S01_title.docx, or add a roster: a table with the columns “file” and “learner_id”.
  zh-Hant: "有 {0} 個檔案從檔名看不出作者，已合併算作未註明。請在每個檔名開頭寫上學號或姓名（如 S01_題目.docx），或附上一份有「檔名」和「學號」兩欄的名單。"
  zh-Hans: "有 {0} 个文件从文件名看不出作者，已合并算作未注明。请在每个文件名开头写上学号或姓名（如 S01_题目.docx），或附上一份有“文件名”和“学号”两列的名单。"
learner.noneInTable:
  en: >-
    No learner was found for {0} essays, so they count together as not stated. If a column says who wrote them, head it “learner_id”
    or “學號”.
  zh-Hant: "有 {0} 篇作文找不到作者，已合併算作未註明。如果有一欄寫著作者，請把它命名為「學號」或「姓名」。"
  zh-Hans: "有 {0} 篇作文找不到作者，已合并算作未注明。如果有一列写着作者，请把它命名为“学号”或“姓名”。"
learner.noneInTable.option:
  en: "Or name it with --columns learner_id=HEADER."
  zh-Hant: "也可以用 --columns learner_id=欄名 指定。"
  zh-Hans: "也可以用 --columns learner_id=列名 指定。"
learner.twoNames:
  en: "The learner {0} is called both {1} and {2}, and counts as one. If these are two people, give each an id of their own."
  zh-Hant: "學習者{0}有{1}和{2}兩個名字，已算作同一人。如果是兩個人，請給他們不同的學號。"
  zh-Hans: "学习者{0}有{1}和{2}两个名字，已算作同一人。如果是两个人，请给他们不同的学号。"
roster.noLine:
  en: "The roster has no line for this file or its learner."
  zh-Hant: "名單裡沒有這個檔案或它的作者。"
  zh-Hans: "名单里没有这个文件或它的作者。"
roster.noFile:
  en: "No essay file was found for this line of the roster."
  zh-Hant: "名單的這一列找不到對應的作文檔案。"
  zh-Hans: "名单的这一行找不到对应的作文文件。"
roster.disagrees:
  en: "The roster's lines for this essay disagree on the {0}; none counts."
  zh-Hant: "名單裡這篇作文的{0}前後不一致，都不採用。"
  zh-Hans: "名单里这篇作文的{0}前后不一致，都不采用。"

# Flags and scores.
flag.duplicateOf:
  en: "{0}% of it also stands in essay {1} by {2}."
  zh-Hant: "有 {0}% 的內容也出現在 {2} 的作文 {1} 中。"
  zh-Hans: "有 {0}% 的内容也出现在 {2} 的作文 {1} 中。"
flag.duplicate:
  en: "{0}% of it also stands in another essay of the batch."
  zh-Hant: "有 {0}% 的內容也出現在同批次的另一篇作文中。"
  zh-Hans: "有 {0}% 的内容也出现在同批次的另一篇作文中。"
flag.repetitive:
  en: "{0}% of it repeats what it has already said."
  zh-Hant: "有 {0}% 的內容重複了前文。"
  zh-Hans: "有 {0}% 的内容重复了前文。"
flag.repetitiveAndScored:
  en: "{0}% of it repeats what it has already said. Its score still counts the repeats, until the batch is graded again."
  zh-Hant: "有 {0}% 的內容重複了前文。重新批改之前，參考分數仍然把重複的內容算在內。"
  zh-Hans: "有 {0}% 的内容重复了前文。重新批改之前，参考分数仍然把重复的内容算在内。"
flag.tooShort:
  en: "Only {0} of the {1} Chinese characters that are expected at least. What is repeated counts once."
  zh-Hant: "只有 {0} 個漢字，至少應有 {1} 個。重複的內容只算一次。"
  zh-Hans: "只有 {0} 个汉字，至少应有 {1} 个。重复的内容只算一次。"
flag.offTopic:
  en: "Its words are unlike those of the other essays with this title."
  zh-Hant: "用詞和同一題目的其他作文差別很大。"
  zh-Hans: "用词和同一题目的其他作文差别很大。"
agreement:
  en: "On {0} essays, the rank correlation of the advisory score with the teachers' within level is {1:F2} (95% interval {2:F2} to {3:F2})."
  zh-Hant: "在 {0} 篇作文中，參考分數與教師評分在等級內的等級相關係數為 {1:F2}（95% 區間 {2:F2} 至 {3:F2}）。"
  zh-Hans: "在 {0} 篇作文中，参考分数与教师评分在等级内的秩相关系数为 {1:F2}（95% 区间 {2:F2} 至 {3:F2}）。"
noScore.noLevel:
  en: "No score, because the essay states no level."
  zh-Hant: "這篇作文沒有註明等級，所以沒有參考分數。"
  zh-Hans: "这篇作文没有注明等级，所以没有参考分数。"
noScore.noNorms:
  en: "No score, because the model that graded it was not trained on scored essays."
  zh-Hant: "批改所用的模型沒有用評過分的作文訓練，所以沒有參考分數。"
  zh-Hans: "批改所用的模型没有用评过分的作文训练，所以没有参考分数。"
noScore.noChinese:
  en: "No score, because the essay has no Chinese character that the model knows."
  zh-Hant: "這篇作文沒有模型認得的漢字，所以沒有參考分數。"
  zh-Hans: "这篇作文没有模型认得的汉字，所以没有参考分数。"

# Limits.
limit.fileBytes:
  en: "It is larger than the limit of {0}. Split it into several batches."
  zh-Hant: "檔案超過 {0} 的上限。請分成幾個批次。"
  zh-Hans: "文件超过 {0} 的上限。请分成几个批次。"
limit.expandedBytes:
  en: "It takes the batch past the limit of {0} when unpacked. Split it into several batches."
  zh-Hant: "解壓縮後，整個批次超過 {0} 的上限。請分成幾個批次。"
  zh-Hans: "解压缩后，整个批次超过 {0} 的上限。请分成几个批次。"
limit.essays:
  en: "It takes the batch past the limit of {0} essays. Split it into several batches."
  zh-Hant: "整個批次超過 {0} 篇的上限。請分成幾個批次。"
  zh-Hans: "整个批次超过 {0} 篇的上限。请分成几个批次。"
limit.files:
  en: "It has too many files. Split it into several batches."
  zh-Hant: "檔案數量太多。請分成幾個批次。"
  zh-Hans: "文件数量太多。请分成几个批次。"
limit.nesting:
  en: "It is a zip within too many other zips. Unpack it."
  zh-Hant: "壓縮檔套了太多層。請先解壓縮。"
  zh-Hans: "压缩包套了太多层。请先解压缩。"
limit.rows:
  en: "It has more than {0} rows. Delete the blank ones."
  zh-Hant: "超過 {0} 列。請刪除空白列。"
  zh-Hans: "超过 {0} 行。请删除空白行。"
limit.sheets:
  en: "It has more than {0} sheets. Split it into several batches."
  zh-Hant: "工作表超過 {0} 個。請分成幾個批次。"
  zh-Hans: "工作表超过 {0} 个。请分成几个批次。"
limit.pages:
  en: "The PDF has more than {0} pages. Send each essay as a file of its own."
  zh-Hant: "PDF 超過 {0} 頁。請把每篇作文各存成一個檔案。"
  zh-Hans: "PDF 超过 {0} 页。请把每篇作文各存成一个文件。"
limit.row:
  en: "It holds a row or value far beyond the limit of {0} characters an essay. Shorten it."
  zh-Hant: "其中有內容遠遠超過每篇 {0} 字的上限。請縮短。"
  zh-Hans: "其中有内容远远超过每篇 {0} 字的上限。请缩短。"
limit.essay:
  en: "The essay is longer than the limit of {0} characters. Split it."
  zh-Hant: "作文超過 {0} 字的上限。請分成幾篇。"
  zh-Hans: "作文超过 {0} 字的上限。请分成几篇。"
limit.id:
  en: "The {0} is longer than the limit of {1} characters."
  zh-Hant: "{0}超過 {1} 字的上限。"
  zh-Hans: "{0}超过 {1} 字的上限。"
limit.value:
  en: "The {0} is longer than {1} characters, and was left out."
  zh-Hant: "{0}超過 {1} 字，已略過。"
  zh-Hans: "{0}超过 {1} 字，已略过。"

# Settings.
setting.encoding:
  en: "{0} is not a known encoding. The usual ones are utf-8, utf-16, gb18030, big5, shift_jis and euc-kr."
  zh-Hant: "{0}不是已知的編碼。常見的有 utf-8、utf-16、gb18030、big5、shift_jis 和 euc-kr。"
  zh-Hans: "{0}不是已知的编码。常见的有 utf-8、utf-16、gb18030、big5、shift_jis 和 euc-kr。"
setting.columns:
  en: "“{0}” does not name a column. Write FIELD=HEADER, where FIELD is one of {1}."
  zh-Hant: "「{0}」沒有指定任何一欄。請寫成 FIELD=欄名，FIELD 可以是 {1}。"
  zh-Hans: "“{0}”没有指定任何一列。请写成 FIELD=列名，FIELD 可以是 {1}。"
setting.dates:
  en: "“{0}” is not an order for dates. Write day-first or month-first."
  zh-Hant: "「{0}」不是日期的順序。請寫 day-first 或 month-first。"
  zh-Hans: "“{0}”不是日期的顺序。请写 day-first 或 month-first。"
setting.sensitivity:
  en: "“{0}” is not a sensitivity. Write careful, balanced or thorough."
  zh-Hant: "「{0}」不是靈敏度。請寫 careful、balanced 或 thorough。"
  zh-Hans: "“{0}”不是灵敏度。请写 careful、balanced 或 thorough。"
setting.script:
  en: "“{0}” is not a script. Write auto, traditional or simplified."
  zh-Hant: "「{0}」不是字體選項。請寫 auto、traditional 或 simplified。"
  zh-Hans: "“{0}”不是字体选项。请写 auto、traditional 或 simplified。"
setting.fast:
  en: "“{0}” is not a value for fast. Write true or false."
  zh-Hant: "「{0}」不是 fast 的值。請寫 true 或 false。"
  zh-Hans: "“{0}”不是 fast 的值。请写 true 或 false。"
setting.level:
  en: "{0} is not a level. Write it as B1, 進階級 or HSK 3."
  zh-Hant: "{0}不是等級。請寫成 B1、進階級或 HSK 3。"
  zh-Hans: "{0}不是等级。请写成 B1、进阶级或 HSK 3。"
setting.date:
  en: "{0} is not a date that can be read in only one way. Write it as 2026-03-05."
  zh-Hant: "{0}不是明確的日期。請寫成 2026-03-05。"
  zh-Hans: "{0}不是明确的日期。请写成 2026-03-05。"
setting.tooLong:
  en: "The {0} is longer than {1} characters. Shorten it."
  zh-Hant: "{0}超過 {1} 字。請縮短。"
  zh-Hans: "{0}超过 {1} 字。请缩短。"
setting.rules:
  en: "The batch names the rules {0}, but there is no such blob."
  zh-Hant: "這個批次指定的規則 {0} 不存在。"
  zh-Hans: "这个批次指定的规则 {0} 不存在。"

# Batches.
batch.noSuchPath: { en: "There is no file or folder {0}.", zh-Hant: "找不到檔案或資料夾 {0}。", zh-Hans: "找不到文件或文件夹 {0}。" }
batch.cannotOpen: { en: "The batch cannot be opened: {0}", zh-Hant: "無法開啟這個批次：{0}", zh-Hans: "无法打开这个批次：{0}" }
batch.nameTooLong:
  en: "The batch's name is longer than {0} characters. Give it another."
  zh-Hant: "批次名稱超過 {0} 字。請換一個。"
  zh-Hans: "批次名称超过 {0} 字。请换一个。"
batch.nameCharacter:
  en: "The batch's name has a backslash or a control character. Give it another."
  zh-Hant: "批次名稱含有反斜線或控制字元。請換一個。"
  zh-Hans: "批次名称含有反斜线或控制字符。请换一个。"
batch.nameEmpty:
  en: "The batch's name is empty, or has an empty folder. Give it another."
  zh-Hant: "批次名稱是空的，或含有空的資料夾名稱。請換一個。"
  zh-Hans: "批次名称是空的，或含有空的文件夹名称。请换一个。"
batch.nameOnlyDots:
  en: "The batch's name has a part that is only dots. Give it another."
  zh-Hant: "批次名稱有一段只有句點。請換一個。"
  zh-Hans: "批次名称有一段只有句点。请换一个。"
batch.nameEndsInDot:
  en: "The batch's name has a folder that ends in a dot. Give it another."
  zh-Hant: "批次名稱中有資料夾以句點結尾。請換一個。"
  zh-Hans: "批次名称中有文件夹以句点结尾。请换一个。"
batch.notFound: { en: "There is no batch named \"{0}\".", zh-Hant: "沒有名為「{0}」的批次。", zh-Hans: "没有名为“{0}”的批次。" }
batch.noLearner:
  en: "There is no learner \"{0}\" in the batch \"{1}\"."
  zh-Hant: "批次「{1}」裡沒有學習者「{0}」。"
  zh-Hans: "批次“{1}”里没有学习者“{0}”。"
batch.noLearnerAnywhere:
  en: "There is no learner \"{0}\" in any batch."
  zh-Hant: "任何批次裡都沒有學習者「{0}」。"
  zh-Hans: "任何批次里都没有学习者“{0}”。"
batch.fileGone:
  en: "The file of \"{0}\" is no longer stored, so it cannot be graded again. Upload it."
  zh-Hant: "「{0}」的檔案已不存在，無法重新批改。請再上傳一次。"
  zh-Hans: "“{0}”的文件已不存在，无法重新批改。请再上传一次。"
batch.notGraded:
  en: "The batch \"{0}\" has no report yet: it has still to be graded."
  zh-Hant: "批次「{0}」尚未批改完，還沒有報告。"
  zh-Hans: "批次“{0}”尚未批改完，还没有报告。"
batch.failed:
  en: "The batch \"{0}\" has no report, because it failed. {1}"
  zh-Hant: "批次「{0}」批改失敗，沒有報告。{1}"
  zh-Hans: "批次“{0}”批改失败，没有报告。{1}"
batch.replaced:
  en: "The essays of \"{0}\" were replaced or removed during the reading. Ask again; if that fails, reprocess it."
  zh-Hant: "「{0}」的作文在讀取途中被取代或刪除了。請再試一次；如果仍然失敗，請重新批改。"
  zh-Hans: "“{0}”的作文在读取途中被替换或删除了。请再试一次；如果仍然失败，请重新批改。"
run.poisoned:
  en: "The {0} stage failed at every try: {1} Reprocess the batch once the cause is mended."
  zh-Hant: "{0} 階段每次嘗試都失敗：{1} 排除原因後請重新批改。"
  zh-Hans: "{0} 阶段每次尝试都失败：{1} 排除原因后请重新批改。"
run.workerDied: { en: "its worker died or ran out of time.", zh-Hant: "處理它的程式中止或逾時。", zh-Hans: "处理它的程序中止或超时。" }
run.checkerFailed:
  en: "The checker failed on this essay ({0}: {1})"
  zh-Hant: "檢查器處理這篇作文時出錯（{0}: {1}）"
  zh-Hans: "检查器处理这篇作文时出错（{0}: {1}）"

# Reviews.
review.notJson:
  en: "The body must be JSON with \"findings\", a list of marks. It cannot be read at {0}."
  zh-Hant: "內容必須是 JSON，其中「findings」是標記的清單。{0} 處無法讀取。"
  zh-Hans: "内容必须是 JSON，其中“findings”是标记的列表。{0} 处无法读取。"
review.noFindings:
  en: "The review has no \"findings\". Send all its marks, or [] if the essay has no error."
  zh-Hant: "複核缺少「findings」。請送出全部標記；作文沒有錯誤時請送 []。"
  zh-Hans: "复核缺少“findings”。请发送全部标记；作文没有错误时请发送 []。"
review.incomplete:
  en: "The mark {0} needs an offset, a length and a type."
  zh-Hant: "標記 {0} 必須有 offset、length 和 type。"
  zh-Hans: "标记 {0} 必须有 offset、length 和 type。"
review.type:
  en: "The mark {0} has the type {1}. It must be one of {2}."
  zh-Hant: "標記 {0} 的類型是{1}，但必須是 {2} 之一。"
  zh-Hans: "标记 {0} 的类型是{1}，但必须是 {2} 之一。"
review.category:
  en: "The mark {0} has the category {1}, which does not exist. Leave it out to have one chosen."
  zh-Hant: "標記 {0} 的類別{1}不存在。不填類別就會自動判斷。"
  zh-Hans: "标记 {0} 的类别{1}不存在。不填类别就会自动判断。"
review.outside:
  en: "The mark {0} lies outside the essay, which is {1} UTF-16 units long."
  zh-Hant: "標記 {0} 超出作文的範圍；作文長 {1} 個 UTF-16 單位。"
  zh-Hans: "标记 {0} 超出作文的范围；作文长 {1} 个 UTF-16 单位。"
review.halfCharacter:
  en: "The mark {0} starts or ends inside a character. Offsets and lengths count UTF-16 units."
  zh-Hant: "標記 {0} 的起點或終點落在一個字的中間。位置和長度以 UTF-16 單位計算。"
  zh-Hans: "标记 {0} 的起点或终点落在一个字的中间。位置和长度以 UTF-16 单位计算。"
review.length:
  en: "The length of the mark {0} does not fit its type: it is 0 for a missing word, and for nothing else."
  zh-Hant: "標記 {0} 的長度與類型不符：缺詞的長度是 0，其他類型不能是 0。"
  zh-Hans: "标记 {0} 的长度与类型不符：缺词的长度是 0，其他类型不能是 0。"
review.suggestions:
  en: "The mark {0} has more than {1} suggestions."
  zh-Hant: "標記 {0} 的建議超過 {1} 個。"
  zh-Hans: "标记 {0} 的建议超过 {1} 个。"
review.overlap: { en: "The marks {0} and {1} overlap.", zh-Hant: "標記 {0} 和 {1} 重疊。", zh-Hans: "标记 {0} 和 {1} 重叠。" }
review.tooLong: { en: "\"{0}\" is longer than {1} characters.", zh-Hant: "「{0}」超過 {1} 字。", zh-Hans: "“{0}”超过 {1} 字。" }
review.noEssay:
  en: "The batch \"{0}\" has no essay with that key."
  zh-Hant: "批次「{0}」裡沒有這個識別碼的作文。"
  zh-Hans: "批次“{0}”里没有这个标识码的作文。"
review.none: { en: "This essay has no review.", zh-Hant: "這篇作文還沒有複核。", zh-Hans: "这篇作文还没有复核。" }
review.outdated:
  en: "This essay was changed or removed by a new upload. Its review can still be read, but not changed."
  zh-Hant: "這篇作文已被新上傳的檔案修改或移除。原來的複核仍可查看，但不能修改。"
  zh-Hans: "这篇作文已被新上传的文件修改或移除。原来的复核仍可查看，但不能修改。"
review.conflict:
  en: "Somebody else has saved or withdrawn this essay's review since you read it. Nothing was changed."
  zh-Hant: "在你讀取之後，已有別人儲存或撤回這篇作文的複核。這次沒有做任何更動。"
  zh-Hans: "在你读取之后，已有别人保存或撤回这篇作文的复核。这次没有做任何改动。"
review.textChanged:
  en: "The text of essay {0} by {1} has changed since it was reviewed, so it has the checker's marks again. The review is kept ({2})."
  zh-Hant: "{1} 的作文 {0} 在複核之後內容有變，所以改回檢查器的標記。原來的複核仍然保留（{2}）。"
  zh-Hans: "{1} 的作文 {0} 在复核之后内容有变，所以改回检查器的标记。原来的复核仍然保留（{2}）。"
review.essayGone:
  en: "Essay {0} by {1} was reviewed, but its text has changed or is no longer in the batch. The review is kept ({2})."
  zh-Hant: "{1} 的作文 {0} 複核過，但內容已經改變或已不在批次裡。原來的複核仍然保留（{2}）。"
  zh-Hans: "{1} 的作文 {0} 复核过，但内容已经改变或已不在批次里。原来的复核仍然保留（{2}）。"
rules.word:
  en: "Give \"word\": 1 to {0} characters on one line, with a Chinese character among them."
  zh-Hant: "請提供「word」：同一行的 1 到 {0} 個字，其中要有漢字。"
  zh-Hans: "请提供“word”：同一行的 1 到 {0} 个字，其中要有汉字。"

# Erasure.
transcript.newer:
  en: "A later version of Zhupi wrote this file. Update Zhupi."
  zh-Hant: "這個檔案是較新版本的朱批寫的。請更新朱批。"
  zh-Hans: "这个文件是较新版本的朱批写的。请更新朱批。"
transcript.encoding:
  en: "This transcript of a batch is no longer UTF-8 text. Save it as UTF-8."
  zh-Hant: "這份批次謄本已不是 UTF-8 文字。請存成 UTF-8。"
  zh-Hans: "这份批次誊本已不是 UTF-8 文本。请保存为 UTF-8。"
transcript.damaged:
  en: "Line {0} of this transcript of a batch is damaged. Upload the essays again."
  zh-Hant: "這份批次謄本的第 {0} 行已損壞。請重新上傳作文。"
  zh-Hans: "这份批次誊本的第 {0} 行已损坏。请重新上传作文。"
erasure.parameters:
  en: "Give the learner once, as ?id=. Give ?batch= once with a batch's name, or leave it out for all batches."
  zh-Hant: "請用 ?id= 指定一位學習者。?batch= 請填一個批次名稱；不加則為所有批次。"
  zh-Hans: "请用 ?id= 指定一位学习者。?batch= 请填一个批次名称；不加则为所有批次。"

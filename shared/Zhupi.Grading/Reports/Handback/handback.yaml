# The words of the learners' Word files.
untitled: { en: "Essay", zh-Hant: "作文", zh-Hans: "作文" }
teacher: { en: "Teacher", zh-Hant: "老師", zh-Hans: "老师" }
note: { en: "Teacher’s note: {0}", zh-Hant: "老師批註：{0}", zh-Hans: "老师批注：{0}" }
gap: { en: "{0}: {1}＿{2}", zh-Hant: "{0}：{1}＿{2}", zh-Hans: "{0}：{1}＿{2}" }
grade: { en: "Grade: {0}", zh-Hant: "成績：{0}", zh-Hans: "成绩：{0}" }
comment: { en: "Teacher’s comment", zh-Hant: "老師評語", zh-Hans: "老师评语" }
answers:
  en: "Each correction has its reason in the margin."
  zh-Hant: "每處修改的理由都寫在旁邊的註解裡。"
  zh-Hans: "每处修改的理由都写在旁边的批注里。"
hints:
  en: "Correct the marked places yourself. The margin says what kind of error each is."
  zh-Hant: "請自己改正標出的地方。旁邊的註解寫著錯誤的類型。"
  zh-Hans: "请自己改正标出的地方。旁边的批注写着错误的类型。"
unmarked: { en: "Nothing was marked.", zh-Hant: "沒有標出任何錯誤。", zh-Hans: "没有标出任何错误。" }
unreviewed:
  en: "A program marked this essay, and no teacher has finished reviewing it. A mark may be wrong, and errors may be missed."
  zh-Hant: "這篇作文由程式批改，老師還沒有審閱完。批改可能有誤，也可能有遺漏。"
  zh-Hans: "这篇作文由程序批改，老师还没有审阅完。批改可能有误，也可能有遗漏。"

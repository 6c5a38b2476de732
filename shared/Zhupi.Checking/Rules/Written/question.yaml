# Questions.
rules:
  - id: ma-in-other-question
    category: sentence-particle
    message:
      en: a question that has its own question form takes no 嗎
      zh-Hant: 句子已經有疑問的形式，句末不再加「嗎」
      zh-Hans: 句子已经有疑问的形式，句末不再加“吗”
    match:
      - <start> <nominal>|<when>* 是不是|有沒有|要不要|好不好|可不可以|能不能|會不會|想不想|喜不喜歡|喜歡不喜歡|去不去|來不來|忙不忙|對不對 <word>* (嗎 => |呢) <end>
      - <start> <nominal>|<when>* 貴不貴|冷不冷|熱不熱|累不累|遠不遠|難不難|大不大|多不多|吃不吃|喝不喝|買不買|看不看|在不在|認識不認識|好吃不好吃 <word>* (嗎 => |呢) <end>
      - <start> <nominal>|<when>|最近* 為什麼|怎麼樣 <word>-不是|有* (嗎 => |呢) <end>
      - <start> <nominal>+ <when>? 是|叫|在|去|住在|姓|想去|要去 誰|哪|哪裡|哪兒|哪國|什麼 <nominal>* (嗎 => |呢) ？
      - <start> <nominal>+ <when>? 什麼時候|幾點|怎麼|在哪裡|在哪兒|跟誰 <verb>|<activity>|去|來 <nominal>* 的? (嗎 => |呢) ？
      - <start> <nominal>|<when>+ 多少錢|多大|幾歲|幾點|星期幾|幾號|幾月幾號|多高|多遠 了? (嗎 => |呢) ？
      - <start> <nominal>+ 有 多少|幾 口? <nominal>-的+ (嗎 => |呢) ？
      - <start> <person> 喜歡|在 <doing>? 什麼 <noun>? (嗎 => |呢) ？
      - <start> 誰 是|想|要|會 <word>+ (嗎 => |呢) ？
      - <human> 是|要|想|喜歡|喝|吃|去|坐 <word>* <thing>|<venue>|<human> ，? 還是 <doing>|去|坐|是? <thing>|<venue>|<human> (嗎 => |呢) ？
      - <start> <human> <word>+ 了 沒有 (嗎 => ) ？
      - <start> <human> <when>? 想|要|打算? 什麼時候|幾點|為什麼|怎麼 <word>-都|也|就|不是+ (嗎 => |呢) ？
      - <start> <human> <when>? 在|從 哪裡|哪兒|哪 <word>-都|也|就* (嗎 => |呢) ？
      - <start> <nominal>+ 是 <nominal>+ ，? 還是 <nominal>+ (嗎 => |呢) ？
      - <start> <human> <when>? <verb> <nominal>+ ，? 還是 <verb>? <nominal>+ <verb>? (嗎 => |呢) ？
      - <start> <nominal>+ 是 誰 的 <noun>? (嗎 => |呢) ？
      - <start> <nominal>+ 在 哪裡|哪兒 (嗎 => |呢) ？
    unless: [知道, 記得, 告訴, 問他, 問你, 問我, 問她, 問問, 想過, 了解, 曉得, 明白, 懂, 清楚, 猜, 難道, 介紹, 分享, 解釋, 任何]
    wrong:
      - 你是不是學生嗎？ => 你是不是學生？
    right:
      - 你知道他是不是學生嗎？

  - id: na-for-which
    category: word-choice
    message:
      en: the question word is 哪; 那 points at something
      zh-Hant: 疑問詞是「哪」，「那」是指示詞
      zh-Hans: 疑问词是“哪”，“那”是指示词
    match:
      - 不知道|不管|無論 <person>? 要|該|應該? 在|去 (那裡 => 哪裡) <end>
      - 你|妳 想|要 去|住 (那裡 => 哪裡) ？
    wrong:
      - 我不知道要去那裡。 => 我不知道要去哪裡。
    right:
      - 我想去那裡。

  - id: ma-for-ne
    category: sentence-particle
    message:
      en: '"and you?" takes 呢'
      zh-Hant: 承接上文反問對方，要用「呢」
      zh-Hans: 承接上文反问对方，要用“呢”
    match:
      - <quality>|<nominal>|<verb>|有空|了 ， 你|您 (嗎 => 呢) ？
    wrong:
      - 我很忙，你嗎？ => 我很忙，你呢？
    right:
      - 是你嗎？

  - id: ma-in-embedded-question
    category: sentence-particle
    message:
      en: a question inside a statement takes no 嗎
      zh-Hant: 包含在陳述句裡的問題不加「嗎」
      zh-Hans: 包含在陈述句里的问题不加“吗”
    match:
      - <start> 我 也? 不知道 <human> 是不是|有沒有|會不會|來不來|去不去|能不能 <word>* (嗎 => ) 。
    wrong:
      - 我不知道他來不來嗎。 => 我不知道他來不來。
    right:
      - 你知道他來不來嗎？

  - id: very-in-a-not-a
    category: sentence-structure
    message:
      en: a question of the form 好不好 takes no 很
      zh-Hant: 正反問句裡不加「很」
      zh-Hans: 正反问句里不加“很”
    match:
      - (很|非常 => ) 忙不忙|累不累|好不好|貴不貴|冷不冷|熱不熱|遠不遠|難不難|大不大|多不多|高不高|喜不喜歡|喜歡不喜歡|漂亮不漂亮
    wrong:
      - 老師最近很忙不忙？ => 老師最近忙不忙？
    right:
      - 你最近很忙嗎？

  - id: wrong-question-word
    category: word-choice
    message:
      en: this question takes another question word
      zh-Hant: 這個問題要用另一個疑問詞
      zh-Hans: 这个问题要用另一个疑问词
    match:
      - <nominal>|天氣|身體|得 (怎麼 => 怎麼樣) ？
      - <start> <person> 覺得 <nominal>+ (什麼 => 怎麼樣) ？
      - (什麼 => 哪) 個|本|位|件 <thing>|<human> <end>|是
      - 是 (什麼 => 哪) 國人
      - <human> 今年? (多少 => 多) 大|高 了? ？
      - 有 (多少|幾 => 多) 遠|高|長 ？
      - 今天|明天|昨天 是? 星期 (多少|什麼 => 幾) ？
      - 現在 是? (多少|什麼 => 幾) 點 了? ？
      - <thing>|個|本|件|斤 (幾 => 多少) 錢 ？
      - 有 (幾 => 多少|幾個) 學生|老師 ？
      - 電話號碼|手機號碼|手機號 是 (幾 => 多少) ？
      - <start> <person> 的|最近 <word>* 身體|生活|工作|學習 (什麼 => 怎麼樣) ？
      - (多少 => 多) 久 了? ？
      - (什麼 => 哪) 個|條|家|隻|輛|張 <noun>|<venue> <word>* ？
    wrong:
      - 你最近身體怎麼？ => 你最近身體怎麼樣？
    right:
      - 你怎麼了？

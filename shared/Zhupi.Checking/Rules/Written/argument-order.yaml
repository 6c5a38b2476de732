# Where subjects and objects stand.
rules:
  - id: object-after-intransitive-verb
    category: word-order
    message:
      en: this verb takes no object, so the place comes first
      zh-Hant: 這個動詞不帶賓語，處所要放在前面
      zh-Hans: 这个动词不带宾语，处所要放在前面
    match:
      - (畢業 / 大學|高中|研究所|中學|小學|初中) 以後|之後|後|的時候|了|<end>
      - <human>|<when> (畢業 了? / <region> 大學 => 從$2$1) <end>|了
      - <human>|<when> (畢業了 / 大學|高中|中學 => $2$1) <end>
      - not:去|到|在|的 (留學 / <region> => 到$2$1|在$2$1|去$2$1) <end>|了|一年|兩年 not:的
      - <human>|<when>|想|要|打算|喜歡|一起|沒 (旅行|旅遊|出差 了|過? / <region>|很多地方|很多國家|長城 => 去$2$1|到$2$1) <end>|了|嗎
      - <human>|<when>|想|要|打算|去 (旅行|旅遊 / 到|去 <region>) <end>|了
      - <human>|<when>|想|要|常常 (散步|跑步 / 公園|校園|操場|河邊 => 在$2$1|去$2$1) <end>
      - <human>|<when>|點 (出發 / <region>|學校 => 從$2$1) 。
      - <human> (工作 / 銀行|醫院|公司|<region> => 在$2$1) 。
      - <human>|<when> (留學 了|過 / <region> => 去$2$1|在$2$1) <end>
      - <human>|<when> 去 (旅行|旅遊 / <region>|長城) <end>|了
      - <human>|<when> (畢業 了 / 大學|高中|中學) 以後|之後|後
    wrong:
      - 我畢業大學以後想當老師。 => 我大學畢業以後想當老師。
      - 我打算留學美國。 => 我打算到美國留學。
      - 他們打算旅遊雲南。 => 他們打算去雲南旅遊。
    right:
      - 我大學畢業了。

  - id: object-before-verb
    category: word-order
    message:
      en: the place that one goes to follows the verb
      zh-Hant: 去的地方要放在動詞後面
      zh-Hans: 去的地方要放在动词后面
    match:
      - <person> 想|要|打算|常常|一起 (<place> / 去) <end>
      - <person> <when>? 想|要|打算|常常|一起|喜歡|會|正在 (<language>|<food>|<drink>|電影|電視|音樂 / 吃|喝|看|聽|學|學習|說|買) 。
      - <start> <person> <when>? (<venue>-這裡|那裡|這邊|那邊|這兒|那兒 / 去) 了? 。
      - <start> <person> (<human> / 是) 。
    wrong:
      - 明天我要圖書館去。 => 明天我要去圖書館。
    right:
      - 我要到圖書館去。

  - id: recipient-before-verb
    category: preposition
    message:
      en: the receiver is introduced by 給, and cannot be the verb's object here
      zh-Hant: 接受的人要用「給」引出，不能直接當這個動詞的賓語
      zh-Hans: 接受的人要用“给”引出，不能直接当这个动词的宾语
    match:
      - (打電話|寫信|回信 / <person> => 給$2$1|$1給$2) <end>|吧|了
      - (寫 / <person> => 給$2$1) 信|一封信|這封信
      - (打電話|寫信|回信|發短信|發郵件|發簡訊|回電話 了? / <person> 的? <human> => 給$2$1|$1給$2) <end>|吧|了
      - (打電話|寫信|回信|發短信|發郵件|發簡訊|回電話 了? / <human> => 給$2$1|$1給$2) <end>|吧|了|嗎
      - <human> 送|給|教|告訴 了? (一|兩|三 <measure> <thing> / <person>) 。
      - <human>|老師 教 (<language>|數學|書法 / <person>) 。
      - <human>|想 問 了? (一個問題 / <human>) 。
      - <human>|想|要|可以 教|告訴|送給 (<language>|一件事 / <person>) 。
    wrong:
      - 到了以後請打電話我。 => 到了以後請給我打電話。
    right:
      - 他打電話給我。

  - id: question-word-in-place
    category: word-order
    message:
      en: a question word stands where its answer would
      zh-Hant: 疑問詞要放在答案所在的位置
      zh-Hans: 疑问词要放在答案所在的位置
    match:
      - <start> (什麼 / 你|妳|您|你們 想|要|喜歡 吃|喝|買|做|看?) ？
      - <start> (哪裡|哪兒 / 你|妳|您|你們 想|要? 去|住在) ？
      - <start> (什麼|哪裡|哪兒 / <human> <when>? 想|要|喜歡|在? <doing>|叫|去|在|住|住在|是) 了|呢? ？
      - <start> (什麼 <noun> / <human> 想|要|喜歡? <doing>|叫|喜歡) ？
      - <start> (多少錢 / 這|那 <nominal>+) ？
      - <thing>|字|詞 (寫|說|讀|念|用|做|走 / 怎麼) ？
      - <start> <person> (不? 去|來|學|喜歡 <thing>|<venue>? / 為什麼) ？
      - <start> (什麼時候|哪裡|哪兒|什麼|誰|幾點 / <nominal>+ 是|在) ？
      - <start> (哪裡|哪兒 / 是 / <venue> => $3在$1) ？
      - <start> (哪裡|哪兒 / <person> / <activity> => $2在$1$3) ？
      - <start> (哪裡|哪兒 / <person> / <doing> 了|的? <nominal>+ => $2在$1$3) ？
      - <start> (怎麼 / <person>) 去|來|回 <venue>|家 ？
      - <start> (多少|幾 <measure>? <thing>|<human> / <person> 有|要|想買|買了) ？
      - <venue> (走|去 / 怎麼) ？
    wrong:
      - 什麼你想吃？ => 你想吃什麼？
    right:
      - 什麼都可以。

  - id: stative-verb-with-object
    category: preposition
    message:
      en: this word takes no object; 對 or 跟 brings in the person or thing
      zh-Hant: 這個詞不帶賓語，對象要用介詞引出，放在前面
      zh-Hans: 这个词不带宾语，对象要用介词引出，放在前面
    match:
      - <human>|也|都 (很|非常|不|特別? 感興趣|有興趣 / <nominal>-的* <thing>|文化|中國文化|藝術|運動 => 對$2$1) <end>
      - <human>|別|不要 (很|非常? 生氣 / <person> => 對$2$1) <end>|了|嗎
      - <human>|都 (很|非常 熱情|友好|客氣|失望|嚴格 / <person> => 對$2$1) <end>
      - <human>|也|都 (很|非常|不|特別? 感興趣|有興趣 / <region>|<human> 的 <noun> => 對$2$1) 。
      - <human>|也|都|<when> (很|非常|不|特別? 感興趣 / <noun>+ => 對$2$1) 。
    wrong:
      - 我很感興趣書法。 => 我對書法很感興趣。
    right:
      - 我很有興趣學書法。

  - id: two-aspect-markers
    category: aspect
    message:
      en: a verb takes one of 了, 著 and 過, not two
      zh-Hant: 「了」和「著」「過」不能這樣連用
      zh-Hans: “了”和“着”“过”不能这样连用
    match:
      - <action>|掛|站|躺|戴 (了 => ) 著 not:名|急
      - <action>|掛|站|躺|戴-睡|找|買|用 著 (了 => ) <nominal>
      - 去過|來過|看過|吃過 <venue>|<thing> (了 => ) <digit> 次 。
      - 去|吃|看|見|學|來|坐 (了 => ) 過 <venue>|<thing>|<person>
    wrong:
      - 桌上放了著一本書。 => 桌上放著一本書。
    right:
      - 他睡著了。

# 過, 著 and the progressive.
rules:
  - id: guo-with-never
    category: aspect
    message:
      en: something never experienced is said with 沒 and 過
      zh-Hant: 表示從來沒有這種經驗，動詞後面要加「過」
      zh-Hans: 表示从来没有这种经验，动词后面要加“过”
    match:
      - 從來 都? 沒|沒有 <doing>|去|見|來|坐|騎 (了 => 過)
      - 以前|從前 <person>? 沒|沒有 <doing>|去|見|來|坐|騎 (了 => 過)
      - 從來 都? 沒|沒有 去|吃|看|聽|見|學|喝|坐|來|聽說|騎|打 ( => 過) <nominal>+ <end>
      - 從 沒|沒有 <doing>|去|見|來|坐 (了 => 過)
    wrong:
      - 我從來沒去日本。 => 我從來沒去過日本。
      - 我從來沒坐了飛機。 => 我從來沒坐過飛機。
    right:
      - 我從來沒看到他生氣。

  - id: guo-after-first-time
    category: aspect
    message:
      en: the first time is one event, not a past experience
      zh-Hant: 「第一次」說的是一次事件，不是經驗，不加「過」
      zh-Hans: “第一次”说的是一次事件，不是经验，不加“过”
    match:
      - 第一次 去|吃|看|聽|來|坐|參加|看到|喝 (過 => ) not:的|來|去
    wrong:
      - 這是我第一次吃過臭豆腐。 => 這是我第一次吃臭豆腐。
    right:
      - 我吃過一次臭豆腐。

  - id: guo-with-habit
    category: aspect
    message:
      en: a habit takes no 過
      zh-Hant: 經常發生的動作不加「過」
      zh-Hans: 经常发生的动作不加“过”
    match:
      - 常常|經常|每天|天天 都? 去|吃|看|來|喝|玩|參加 (過 => ) not:的|來|去|飯|早飯|晚飯
      - 常常|經常|每天|每年|總是 都? <doing>|去 (過 => ) <thing>|<venue>-飯|早飯|晚飯|午飯 <end>
      - 想|打算|<future> 要? <doing>|去 (過 => ) <thing>|<venue> <end>
    wrong:
      - 以前我常常去過那家店。 => 以前我常常去那家店。
    right:
      - 我去過那家店。

  - id: guo-inside-separable-verb
    category: separable-verb
    message:
      en: 過 goes between the two parts of a separable verb
      zh-Hant: 「過」要放在離合詞的兩個字中間
      zh-Hans: “过”要放在离合词的两个字中间
    match:
      - 見 (面 / 過) not:程|後|的|去|來
      - 結|離 (婚 / 過) not:程|後|的|去|來|日子
      - 吵|打 (架 / 過) not:程|後|的|去|來
      - 沒|沒有 (聊天過 => 聊過天)
      - 聊 (天 / 過) <end>|嗎
      - 游 (泳 / 過) <end>|嗎|一|兩
      - 跳 (舞 / 過) <end>|嗎|一|兩
      - 爬 (山 / 過) <end>|嗎|一|兩
      - 滑 (雪 / 過) <end>|嗎|一|兩
      - 唱 (歌 / 過|著) <end>|嗎|呢
      - 生 (病 / 過) <end>|嗎
      - 請 (假 / 過) <end>|嗎
      - 聊 (天 / 著) <end>|呢
      - 睡 (覺 / 著) <end>|呢
      - 跳 (舞 / 著) <end>|呢
    wrong:
      - 我們以前見面過。 => 我們以前見過面。
    right:
      - 我們以前見過面。

  - id: zhe-with-stative-verb
    category: aspect
    message:
      en: this verb already names a lasting state, and takes no 著
      zh-Hant: 這個動詞本身就表示持續的狀態，不加「著」
      zh-Hans: 这个动词本身就表示持续的状态，不加“着”
    match:
      - 知道|認識|覺得|認為|了解|記得|需要 (著 => ) not:名|急|想|作|手
      - 住|坐|站|躺|放 (著 => ) 在 not:一起
      - <human> (正在 => ) 知道|認識|喜歡|是|有|愛|覺得|明白|懂 <human>|<thing>|這|一
      - <human> (在 => ) 知道|認識 <person>|這件事 <end>
      - <human> 知道|認識 (過 => ) <person>|這 not:去|來
      - <human> (在 => ) 喜歡|覺得|知道 <thing>|<person>|<activity> <end>|很
    wrong:
      - 他住著在台中。 => 他住在台中。
    right:
      - 他坐著看書。

  - id: aspect-after-object
    category: aspect
    message:
      en: 過 and 著 follow the verb at once, before its object
      zh-Hant: 「過」「著」要緊跟動詞，放在賓語前面
      zh-Hans: “过”“着”要紧跟动词，放在宾语前面
    match:
      - <doing>|去|來|到|見|坐|騎|爬 (<nominal>* <thing>|<venue>|<person> / 過) <end>|嗎|一次|兩次|三次|沒有
      - 穿|戴|拿|帶|看|聽|抱|背|開|等|關 (<nominal>* <thing>|<person> / 著) <end>|呢
      - 穿|戴 (<nominal>|紅|白|黑|藍+ <clothing>|<accessory> / 著) <end>|呢
    unless: [跟, 和, 回, 在, 陪]
    wrong:
      - 你吃烤鴨過嗎？ => 你吃過烤鴨嗎？
    right:
      - 你吃過烤鴨嗎？

  - id: zhe-missing
    category: aspect
    message:
      en: a lasting state or the posture for an action takes 著
      zh-Hant: 表示持續的狀態或伴隨的動作，動詞後面要加「著」
      zh-Hans: 表示持续的状态或伴随的动作，动词后面要加“着”
    match:
      - <human>|喜歡|不要|別|常常|總是 躺|站 ( => 著) 看書|看電視|吃飯|上課|說話|睡覺|講課|聽音樂|看手機|吃
      - <human>|喜歡|不要|別|常常|總是 坐 ( => 著) 看書|看電視|吃飯|上課|說話|睡覺|講課|聽音樂
      - <human> 笑 ( => 著) 對|跟 <human> 說
      - <surface>|門口 上? 掛|放|寫|擺|貼|站|坐|躺 (在 => 著) <digit>|很多 <measure>|幅|些? <noun>|<human> <end>
      - <start> <surface> 上 (在|正在 => ) 掛|放|擺|貼 著
      - <start> 牆|桌子|書桌|黑板 上 掛|放|擺|貼 ( => 著) <digit>|很多 <measure>|幅|些? <noun> 。
    wrong:
      - 別躺看書。 => 別躺著看書。
    right:
      - 別躺在床上看書。

  - id: progressive-after-verb
    category: aspect
    message:
      en: 在 and 正在 stand before the verb
      zh-Hant: 表示進行的「在」「正在」要放在動詞前面
      zh-Hans: 表示进行的“在”“正在”要放在动词前面
    match:
      - <human> (<activity> / 正在|在) 。|呢
      - <human> (<doing> / 正在) <thing>
    wrong:
      - 弟弟洗澡正在。 => 弟弟正在洗澡。
    right:
      - 弟弟正在洗澡。

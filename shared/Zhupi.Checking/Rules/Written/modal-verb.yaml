# Modal verbs.
rules:
  - id: hui-for-neng
    category: modal-verb
    message:
      en: being prevented by circumstances is said with 不能
      zh-Hant: 因為條件不允許而做不到，要用「不能」
      zh-Hans: 因为条件不允许而做不到，要用“不能”
    match:
      - 抱歉|對不起|可惜|不好意思 ，? <person> <day>|那天 不 (會 => 能) 去|來|參加
      - 病了|感冒了|有事|太忙|很忙|受傷了|發燒了|有課|喝酒了|喝了酒|壞了|不舒服|疼|頭疼|頭痛|生病了|沒有時間|沒時間|沒空 ， 所以? <person>? <when>? 不 (會 => 能)
        去|來|參加|上課|開車|上班|走路|游泳|跑步|用|踢|打 <nominal>|<activity>* 。
      - 這裡|這兒|圖書館|教室|醫院|博物館|飛機上|上課 裡|的時候|時? 不 (會 => 能|可以) 抽煙|抽菸|吸煙|停車|拍照|照相|大聲|打電話
      - <start> 請問? ，? 我 (會 => 可以|能) 用|借|坐|進|試|看|問|進來|進去|在這裡|在這兒 <word>* 嗎
      - <start> 這裡|這兒 (會 => 可以|能) 抽煙|抽菸|吸煙|停車|拍照|照相|刷卡 嗎
      - 一 分鐘|個小時|小時|天|次 (會 => 能) 打|寫|游|跑|走|喝|吃|看 <digit>
      - 病|腿|腳|傷 好了 ， <person>? 現在|又? (會 => 能) 走路|上課|上班|跑步|去
      - <start> 請問? ，? 我 (會 => 可以|能) 問|看|拍|打開|抽|喝|吃 <nominal>+ 嗎
      - <start> 我 (會 => 可以|能) 去 洗手間|廁所 嗎
    wrong:
      - 對不起，我明天不會參加。 => 對不起，我明天不能參加。
    right:
      - 我不會游泳。

  - id: neng-for-hui
    category: modal-verb
    message:
      en: what is likely to happen takes 會
      zh-Hant: 表示可能發生，要用「會」
      zh-Hans: 表示可能发生，要用“会”
    match:
      - <future>|<daypart>|今天 可能|一定|不? (可以 => 會) 下雨|下雪|颳風|刮風
      - 可能|一定|也許 (能|可以 => 會) 下雨|下雪|生氣|遲到|感冒|生病|後悔
      - <future>|今天 (能|可以 => 會) 下雨|下雪 嗎
    wrong:
      - 後天可能可以下雨。 => 後天可能會下雨。
    right:
      - 後天可能會下雨。

  - id: zhidao-for-hui
    category: modal-verb
    message:
      en: a skill that was learned takes 會
      zh-Hant: 學會的技能要用「會」
      zh-Hans: 学会的技能要用“会”
    match:
      - <human> 不? (知道|認識 => 會) 游泳|開車|跳舞|唱歌|做飯|做菜|騎車|滑雪|彈鋼琴|打籃球|打網球 <end>|嗎
      - <human> 不? (知道|認識 => 會) 說|寫|騎|彈|打|做 <language>|漢字|自行車|鋼琴|<ball>|中國菜 <end>|嗎
      - <human> 不? (知道 => 會) 說 <digit>|很多 種 語言|外語
    wrong:
      - 我妹妹不知道游泳。 => 我妹妹不會游泳。
    right:
      - 我知道游泳對身體好。

  - id: modal-after-verb
    category: modal-verb
    message:
      en: a modal verb stands before the verb and its prepositional phrase, and 不 before the modal
      zh-Hant: 能願動詞要放在動詞前面，「不」要放在能願動詞前面
      zh-Hans: 能愿动词要放在动词前面，“不”要放在能愿动词前面
    match:
      - <start> <human> (說|寫|做|彈|唱 / 會) <language>|漢字|中國菜|鋼琴 <end>|嗎
      - <start> <human> (去|吃|喝|買|看 / 想|可以|能) <venue>|<food>|<drink>|電影 <end>|嗎
      - <start> <human> <when>? (想|會|能 / 不) 去|說|來|吃|喝|游泳|開車|參加|寫 <thing>|<venue>? 。
      - <start> <human> (<activity> / 不? 會|想|能|喜歡) 。
      - <start> <human> (應該 / 不) 抽菸|抽煙|吸煙|遲到|打人|說謊|喝酒 。
      - <start> <human> <when>? (去|吃|喝|買|看|做 / 想|可以) <nominal>+ 。
      - <start> <nominal>+ (開 / 會) 車 <end>|嗎
    wrong:
      - 同屋說會日語。 => 同屋會說日語。
    right:
      - 同屋會說日語。

  - id: need-not
    category: modal-verb
    message:
      en: '"need not" is 不用 or 不必'
      zh-Hant: 「必須」「得」的否定是「不用」或「不必」
      zh-Hans: “必须”“得”的否定是“不用”或“不必”
    match:
      - <human>|<when> (不必須 => 不用|不必) <verb>|<activity>
      - (不必須|沒必須 => 不用|不必) 擔心|穿|帶|去|來|買
    wrong:
      - 明天你不必須來。 => 明天你不用來。
    right:
      - 明天你不必來。

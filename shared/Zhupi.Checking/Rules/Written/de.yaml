# The three particles 的, 得 and 地.
lists:
  skill: 說 寫 唱 跳 打 踢 做 彈 開 畫 跑 游 睡 學 騎 走 吃 講
  object: <language> <ball> 話 字 漢字 歌 舞 菜 飯 鋼琴 吉他 車 畫 步 泳 覺 路

rules:
  - id: de-adverbial
    category: de-particle
    message:
      en: a word that says how an action is done is joined to the verb by 地
      zh-Hant: 狀語修飾動詞，要用「地」
      zh-Hans: 状语修饰动词，要用“地”
    match:
      - not:通過|透過|經過|在|連|是|過 不斷|漸漸|慢慢|好好|偷偷|悄悄|不停|輕輕|靜靜|默默|盲目|不知不覺|好好兒|順利|仔細 (的 => 地) <verb>-生活|工作|發展|活動|影響|態度|變化|人生|行動|教育|生命|觀察|研究|努力
        not:的
      - 大大|深深 (的 => 地) 影響|降低|減少|增加|提高|改變|感到|感受到|愛|吸引|提升|下降|感動
      - not:挺|蠻 高高興興|開開心心|快快樂樂|認真|努力|開心|高興|自由|大聲|用心|專心 (的 => 地) 回家|回來|去|說|唱|看|聽|玩|跑|走|吃|寫|做|過|告訴|學|念|讀|笑
      - <human>|在|要|都 認真|努力|高興|開心|大聲|慢慢|安靜|熱情|仔細|高高興興|興奮|生氣|耐心 (得 => 地) <doing>|工作|走|回答|歡迎|對|幫助-跳|唱|打|說 <thing>|<human>|了|著|：
      - <human> 高興|開心|大聲|生氣|興奮 (得 => 地) 說 ：|，
      - 慢慢|好好|悄悄|輕輕|靜靜|偷偷|高高興興 (得 => 地) <verb>|<activity>-到|到了|知|出
    wrong:
      - 物價不斷的增加。 => 物價不斷地增加。
    right:
      - 這是不斷努力的結果。

  - id: de-complement
    category: de-particle
    message:
      en: what follows a verb to say how well or how much is joined by 得
      zh-Hant: 動詞或形容詞後面接補語，要用「得」
      zh-Hans: 动词或形容词后面接补语，要用“得”
    match:
      - <adjective>|感動|喜歡|痛|多 (的|地 => 得) 不得了|要命|要死
      - not:你|我|他|她|所|們|師 過|玩|跑|睡|長|考|變|聊|活|跳 (的|地 => 得) <degree>|真|太|不太|更|比較|越來越 <adjective>|不錯 <end>|嗎
      - 過|玩|考|睡 (的|地 => 得) 怎麼樣|如何|好不好|好嗎
      - 變 (的|地 => 得) <degree>|更|比較|越來越
      - <skill> <object> <skill> (的|地 => 得) 很|非常|真|太|不太|不|特別 <quality>|不錯 <end>|了
      - <start> <human> 跑|走|睡|起|來|游|長|玩|考 (的|地 => 得) 很|非常|真|太|不太|不|特別 快|慢|早|晚|好|高|開心|高興|漂亮 <end>|了
      - <language>|漢字|字|歌|舞|球 說|寫|唱|跳|打|講 (的|地 => 得) 很|非常|真|太|不太|不|特別 好|流利|漂亮|好聽|不錯|快|慢 <end>|了
      - <human> 高興|累|氣|忙|急|疼|激動|熱|冷|餓 (的|地 => 得) 說不出|睡不著|走不動|沒時間|沒有時間|不想
      - <human> 高興|氣|急|疼|激動 (的 => 得) 跳了起來|哭了
    wrong:
      - 他高興的不得了。 => 他高興得不得了。
    right:
      - 他說的很對。

  - id: de-complement-missing
    category: de-particle
    message:
      en: a comment on how an action goes is joined to the verb by 得
      zh-Hant: 說明動作進行得怎麼樣，動詞後面要加「得」
      zh-Hans: 说明动作进行得怎么样，动词后面要加“得”
    match:
      - not:不|難|好|經|去|來|得 玩|跑|睡|考|唱|跳|聊|寫|長 ( => 得) 很|非常|真|不太 好|開心|高興|愉快|快樂|快|慢|舒服|漂亮|棒|好聽|帥|高 <end>
      - <adjective>|感動 ( => 得) 不得了
      - 最近|你|妳 過 ( => 得) 怎麼樣|好嗎|好不好|如何
      - <skill> <object> <skill> ( => 得) 很|非常|真|太|不太|特別 <quality>|不錯 <end>|了
      - <language>|漢字|字|歌|舞|球|菜|鋼琴|籃球 說|寫|唱|跳|打|講|做|彈 ( => 得) 很|非常|真|太|不太|特別 好|流利|漂亮|好聽|不錯|快|慢|好吃|清楚|棒|好看|標準|自然|難看 <end>|了
      - <human>|<when> 走|起|來|游|吃|學|睡|跑|開|做|畫 ( => 得) 很|非常|太|不太|特別|真 快|慢|早|晚|流利 <end>|了
      - <human> 高興|累|氣|忙|急|疼|激動|笑|熱|冷 ( => 得) 跳了起來|哭了|說不出話|睡不著|走不動|沒時間|沒有時間|不想 not:的
      - <human> 說 ( => 得) 很|非常|太|不太|真 快|慢|流利 <end>|了
      - <language>|漢字|字|歌|<ball>|菜 說|寫|唱|打|做|學 ( => 得) 比 <human> 好|流利|漂亮|好聽
      - <start> <human> 跑|走|游|起|來|睡|長 ( => 得) 比 <human> 快|慢|早|晚|高
      - 時間|日子|<person> 過 ( => 得) 很|非常|真|太 快|慢|好|開心|愉快 <end>
      - <human>|都|也|一樣 起 ( => 得) 很|非常|太|真 早|晚
    wrong:
      - 我們昨天玩很開心。 => 我們昨天玩得很開心。
    right:
      - 跑步很舒服。

  - id: di-before-noun
    category: de-particle
    message:
      en: a modifier of a noun takes 的
      zh-Hant: 定語修飾名詞，要用「的」
      zh-Hans: 定语修饰名词，要用“的”
    match:
      - <start>|是 <person>? <human> (地|得 => 的) <thing>-畫|花|信|藥|包 很|真|在|是|<end>
      - 很|非常 漂亮|美麗|可愛|好吃|有名|重要|好看|有意思|有趣 (地|得 => 的) <thing>|<human>|<venue>|地方|城市 <end>
    wrong:
      - 這是哥哥地電腦。 => 這是哥哥的電腦。
    right:
      - 哥哥得買電腦。

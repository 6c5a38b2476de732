# Prepositions and words of position.
lists:
  workplace: 圖書館 餐廳 食堂 教室 宿舍 公園 咖啡店 醫院 銀行 操場 廚房 超市 郵局

rules:
  - id: gei-for-gen
    category: preposition
    message:
      en: the other party to this action is introduced by 跟
      zh-Hant: 這個動作的對象要用「跟」引出
      zh-Hans: 这个动作的对象要用“跟”引出
    match:
      - not:送|交|寫|帶|拿|還|借|寄|留|說|講|介紹 (給|對 => 跟) <people> 見面|聊天|商量|結婚|吵架|約會|聯絡|討論 not:的
      - <human>|想|要|常常|<when> (給|對 => 跟|和) <human> 一起|握手|分手|跳舞 not:的
      - <human>|想|要|常常|<when> (對 => 跟|向) <human> 借|請假 not:的|得|很
      - <human>|想|要|常常|<when> (向 => 跟) <human> 一起|見面|聊天|結婚
    wrong:
      - 我想給你見面。 => 我想跟你見面。
    right:
      - 我想給你打電話。

  - id: dui-for-interest
    category: preposition
    message:
      en: the object of an interest or an effect is introduced by 對
      zh-Hant: 興趣或影響的對象要用「對」引出
      zh-Hans: 兴趣或影响的对象要用“对”引出
    match:
      - (給|在|關於 => 對) <noun>|<person> 很|非常|不|沒? 有興趣|感興趣|有幫助|有好處|有害 not:的
      - (給|為|跟 => 對) <people> 來說|而言
      - <human> (給|在|關於|跟|向|為 => 對) <nominal>+ 很|非常|不|沒|特別 有興趣|感興趣 <end>
      - <activity>|<thing>|抽煙|吸煙|抽菸 (給|為|跟 => 對) 身體|健康|眼睛 很|非常|不|沒? 好|有好處|有害|有幫助 <end>
      - <human>|都 (給|跟|向|為 => 對) <human> 很|非常 熱情|友好|嚴格 <end>
      - <human>|都 (給|向|為 => 對) <human> 很|非常 好|客氣|滿意 <end>
      - <human> (關於 => 對|對於) <nominal>+ 很|非常|不|不太 了解|滿意|熟悉
      - <human> (跟|給 => 對) <human> 很|非常 關心|照顧|有禮貌 <end>
      - <human> (關於 => 對) <person> 說|很
    wrong:
      - 給我來說，漢字很難。 => 對我來說，漢字很難。
    right:
      - 對我來說，漢字很難。

  - id: laishuo-missing
    category: preposition
    message:
      en: a point of view is framed by 對……來說
      zh-Hant: 表示從某人的角度看，要說「對……來說」
      zh-Hans: 表示从某人的角度看，要说“对……来说”
    match:
      - <start>|<connective> 對 我|我們 ( => 來說) ， not:對|還是
    unless: [對我好, 對我很]
    wrong:
      - 對我，聲調最難。 => 對我來說，聲調最難。
    right:
      - 他對我很好。

  - id: cong-for-li
    category: preposition
    message:
      en: the distance between two places is said with 離
      zh-Hant: 表示兩地的距離，要用「離」
      zh-Hans: 表示两地的距离，要用“离”
    match:
      - (從 => 離) <place>|家|捷運站|市中心 很|不|非常|比較|不太|太|有點 遠|近
      - <nominal> (從 => 離) <nominal>+ 很|不|非常|比較|不太|太|有點|有點兒|有多|多 遠|近 <end>|嗎
      - <nominal> (從 => 離) <venue> 有|只有 <digit>+ 公里|米|公尺
      - <start>|現在 (從 => 離) 考試|上課|放假|春節|開學|下課 還有|只有
      - <human>|是|<when> (離 => 從) <venue>|家 來|出發|回來|到|去|走 not:的路
      - <start> (離 => 從) <venue>|家 到 <venue>
      - <start> <nominal>+ (在 => 離) <venue> 很|不|非常|不太 遠|近 。
    wrong:
      - 我家從學校很近。 => 我家離學校很近。
    right:
      - 我從學校回家。

  - id: locative-after-place-name
    category: place-phrase
    message:
      en: the name of a country or a city needs no word of position
      zh-Hant: 國名、地名後面不加方位詞
      zh-Hans: 国名、地名后面不加方位词
    match:
      - 在 <country> (裡|裡面|上|中 => ) <end>|有|生活|住 not:部
      - 在 <region> (裡|裡面|裡邊 => ) <activity>|<doing>|有|住|<end>
      - <start> <region> (裡|裡面|裡邊 => ) 有
    wrong:
      - 在台灣裡有很多夜市。 => 在台灣有很多夜市。
    right:
      - 在房間裡有很多書。

  - id: locative-missing
    category: place-phrase
    message:
      en: an ordinary noun becomes a place only with a word of position
      zh-Hant: 普通名詞表示處所，後面要加方位詞
      zh-Hans: 普通名词表示处所，后面要加方位词
    match:
      - not:倒|病|臥|睡|發燒|癱瘓 在|放在|坐在|躺在|掛在|寫在 桌子|椅子|沙發|床|牆|黑板|報紙 ( => 上) <end>|有|看|睡|寫|放|了
      - 在|放在 冰箱|書包|背包|口袋|抽屜|箱子|盒子|皮包 ( => 裡) <end>|有|找|了
      - 在 <person> 的? 生活|人生|印象|記憶|生命 ( => 中|裡) ，|有|最
      - 在|放到|掛到 <surface>-床 ( => 上) <end>|有|了|嗎|呢|吧|看書|睡覺|寫字|看電視|休息
      - 在|放到 <container> ( => 裡) <end>|有|了|嗎|呢|吧
      - <start> <person>? 的? <surface>-地圖|報紙|椅子|床|沙發 ( => 上) 有|放著|掛著|寫著|擺著 一|兩|三|很多|幾|許多|<thing>
      - <start> <person>? 的? 椅子|床|沙發 ( => 上) 有|放著|坐著|躺著 一|兩|三|很多 <measure>? 書|貓|衣服|人|狗
      - <start> <person>? 的? <container>-冰箱|錢包|背包|行李箱 ( => 裡) 有|放著 一|兩|三|很多|幾 <measure>? <thing>
      - <start> 冰箱 ( => 裡) 有 很多|一些 <food>|<drink>
      - <start> 牆|黑板|桌子 ( => 上) 有 <digit> <measure>|幅 <nominal>+ 。
      - <start> <person> 的? 口袋|書包|抽屜|錢包 ( => 裡) 有 <digit>+ 塊|塊錢|元
    wrong:
      - 我把手機放在桌子。 => 我把手機放在桌子上。
    right:
      - 我在桌子旁邊。

  - id: person-as-place
    category: place-phrase
    message:
      en: a person becomes a place only with 那裡 or 這裡
      zh-Hant: 指人的詞表示處所，後面要加「那裡」或「這裡」
      zh-Hans: 指人的词表示处所，后面要加“那里”或“这里”
    match:
      - 從 父母|老師|朋友|他們|爸爸|媽媽|父親|母親|別人 ( => 那裡|身上) 學到|得到|聽到|受到|學會|學了|拿到
      - <human>|<when>|要|想 去 老師|朋友|醫生|同學|大夫 ( => 那裡|家) <end>|玩|玩兒|了
      - <thing> 在 我|你|他|她|老師 ( => 這裡|那裡) 。
      - <human>|<when>|要|想 去|到 朋友|同學|老師 ( => 家|那裡) 吃飯|做客|過年 <end>|了
    wrong:
      - 我從父母學到很多。 => 我從父母那裡學到很多。
    right:
      - 我從父母身上學到很多。

  - id: zai-missing-before-place
    category: place-phrase
    message:
      en: the place of an action is introduced by 在
      zh-Hant: 動作發生的地點要用「在」引出
      zh-Hans: 动作发生的地点要用“在”引出
    match:
      - <start>|<connective> 我|他|她 現在|每天|常常|想|要? ( => 在) 圖書館|餐廳|教室|宿舍|公園|咖啡店|家裡|台灣|台北|日本|美國 看書|吃飯|學中文|念書|工作|打工|讀書|留學|住了|學習 not:的
      - <start> <person>|爸爸|媽媽|哥哥|姐姐 <when>|常常|喜歡|想? ( => 在) <workplace> 工作|看書|吃飯|學習|打工|上班|散步|跑步|做飯|打球|打籃球 <end>
    wrong:
      - 我常常圖書館看書。 => 我常常在圖書館看書。
    right:
      - 我常常去圖書館看書。

  - id: zai-after-verb-of-going
    category: place-phrase
    message:
      en: the goal of a movement follows the verb without 在
      zh-Hant: 移動的目的地直接跟在動詞後面，不加「在」
      zh-Hans: 移动的目的地直接跟在动词后面，不加“在”
    match:
      - not:下|上|出|過|起|看|得|遇|聽|感|找|後|本|原|未|從|近|以|年|回|說|學|受|提|做|用|達|收 去|來到|回到|到達 (在 => ) <place> <end>|玩|旅行|了
      - <human>|<when>|想|要|常常|一起 去|來|回|到 (在 => ) <venue> <end>|了|<activity>|<doing>
    wrong:
      - 我想去在花蓮玩。 => 我想去花蓮玩。
    right:
      - 過去在台灣很少見。

  - id: dui-for-gei
    category: preposition
    message:
      en: the one who receives is brought in by 給
      zh-Hant: 接受的人要用「給」引出
      zh-Hans: 接受的人要用“给”引出
    match:
      - <human>|想|要|常常|<when>|請 (對 => 給) <human> 打電話|寫信|買|發|寄|介紹|做飯|打了|寫了|送 not:的|得|很|不
      - <human>|想|要|常常|<when>|請 (向 => 給) <human> 打 了? 一個|個? 電話
      - <human>|剛|點 (對 => 給) <human> 打 了? 一個|個? 電話
    wrong:
      - 我每個星期對奶奶打電話。 => 我每個星期給奶奶打電話。
    right:
      - 我每個星期給奶奶打電話。

  - id: preposition-missing
    category: preposition
    message:
      en: the other party needs a preposition before it
      zh-Hant: 動作的對象前面要加介詞
      zh-Hans: 动作的对象前面要加介词
    match:
      - <start> <person> ( => 對) <language>|中國文化|音樂|歷史|書法|中國歷史|京劇|數學|電影 很|非常|不|特別 感興趣|有興趣
      - <start> <activity>|抽煙|吸煙|抽菸 ( => 對) 身體|健康 很|非常|不|沒? 有好處|有害|不好 。
      - <start> 我|他|她 <when>|常常 ( => 跟|和) 朋友|同學|同屋|家人 一起 去|<activity>
      - <start> <person> ( => 對) <noun>|<activity> <noun>? 很|非常|不|特別? 感興趣 。|嗎
    wrong:
      - 我書法很感興趣。 => 我對書法很感興趣。
    right:
      - 我對書法很感興趣。

  - id: preposition-before-object
    category: preposition
    message:
      en: this verb takes its object without a preposition
      zh-Hant: 這個動詞直接帶賓語，不用介詞
      zh-Hans: 这个动词直接带宾语，不用介词
    match:
      - <human>|請|想|要 問|幫助|認識|喜歡|愛|感謝|等 (給|對|向 => ) <human> <end>|一個|了
      - <human>|請|想|要 告訴 (對|向|跟 => ) <human>
      - <human>|<when>|常常 (對|給|向|跟 / <human> / 告訴|喜歡|愛 了? => $3$2) <end>
      - <human>|<when>|常常|想 (對|給|向|跟 / <human> / 問 了? => $3$2) 一個問題
      - 祝 (給|對|跟 => ) <person> not:的|一起
    wrong:
      - 我想問給老師一個問題。 => 我想問老師一個問題。
    right:
      - 我想向老師請教一個問題。

  - id: wrong-locative
    category: place-phrase
    message:
      en: this noun takes another word of place
      zh-Hant: 這個名詞要用另一個方位詞
      zh-Hans: 这个名词要用另一个方位词
    match:
      - 在 黑板|桌子|網 (裡 => 上) <end>|寫|看|有|買|查|寫字|畫畫
      - <start>|在 教室|房間|宿舍|公園|圖書館|廚房 (上 => 裡) 有|<end>|看書|學習|散步
      - 在 <human> 的 幫助|影響|鼓勵|指導 (上|裡|中 => 下) ，
      - 在 家 (上 => 裡) 休息|看電視|看書|<end>
    wrong:
      - 老師在黑板裡寫字。 => 老師在黑板上寫字。
    right:
      - 老師在教室裡寫字。

  - id: zai-before-existential
    category: place-phrase
    message:
      en: a place that is the subject, or a day that dates an action, needs no 在 or 從 here
      zh-Hant: 這裡的處所或時間不用介詞
      zh-Hans: 这里的处所或时间不用介词
    match:
      - <start> <person> (在 => ) 每天|明天|昨天 <daypart>? 去|要|都|<activity>
    wrong:
      - 我在每天早上跑步。 => 我每天早上跑步。
    right:
      - 我在早上跑步。

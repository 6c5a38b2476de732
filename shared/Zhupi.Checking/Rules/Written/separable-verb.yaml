# Verbs that hold their own object.
lists:
  mutual: 見面 結婚 聊天 吵架 約會 分手 離婚 握手 打架 說話 談話 跳舞 合作 打招呼
  lead: <human> <when> 想 要 去 會 打算 常常 經常 喜歡 已經 應該 可以 能 沒 不 請 別 都 也 <venue>
  extent: 很 非常 不 真 太 特別 不太 不錯 怎麼樣 比 很好 很快 很漂亮 真好 不好 太快 很晚 很早 很慢 挺 好極了
  amount: <digit> 半

rules:
  - id: separable-verb-with-object
    category: separable-verb
    message:
      en: this verb already holds an object, so the person is introduced by 跟 before it
      zh-Hant: 離合詞本身已有賓語，對象要用「跟」引出，放在前面
      zh-Hans: 离合词本身已有宾语，对象要用“跟”引出，放在前面
    match:
      - not:的|次|跟你|跟我|跟他|跟她|一 (<mutual> / <person> => 跟$2$1) <end>|了|的時候|吧|嗎
      - <lead> (<mutual> 了|過? / 我的|他的|她的|你的|我|他|她|一個|一位? <region>? <human> => 跟$2$1) <end>|了|吧|嗎
      - <lead> (道歉|問好|請假|告別|求婚 了? / <person>? 的? <human> => 向$2$1|跟$2$1) <end>|了|吧
      - <lead> (照相|拍照|理髮|看病|鼓掌 / <human> => 給$2$1) <end>|吧
      - <human> 想|要|會? (見面|結婚|聊天|吵架|約會 / 誰 => 跟$2$1) 了? ？
      - <human>|真的|別|不要 生 (氣 / <person> 的) <end>|了
      - <lead> (見面 了|過? / <name> => 跟$2$1) 。
      - <human> 生 (氣 / <human>-<person> => $2的$1) 。
      - <lead> (見面|結婚|聊天|吵架|約會|分手|離婚 了|過? / 那個|這個|那位|一個|一位 <region>? <human>|人|姑娘 => 跟$2$1) 。|嗎
    wrong:
      - 我很想見面你。 => 我很想跟你見面。
      - 下午我要見面王老師。 => 下午我要跟王老師見面。
    right:
      - 下次見面你要請客。

  - id: complement-inside-separable-verb
    category: separable-verb
    message:
      en: a complement goes between the verb and its object
      zh-Hant: 補語要放在動詞和賓語中間
      zh-Hans: 补语要放在动词和宾语中间
    match:
      - 吃 (飯 / 完) not:全|成|美
      - 洗 (澡 / 完) not:全|成|美
      - 上 (課 / 完) not:全|成|美
      - 寫|做 (功課|作業 / 完) not:全|成|美
      - 看 (電影|書|電視 / 完) not:全|成|美
      - 見 (面 / 一次) <end>|吧
      - <doing>|用 (<thing>|話 / 完) 了|以後|之後|後|就|再|<end>
      - 寫|說|打|坐|拿|看|聽 (字|話|電話|車|名字|地址 / 錯) 了
      - 聽|看 (<nominal>* 話|書|課文|電影 / 懂) 了
      - 找|收 (<person>? <thing>|工作 / 到) 了 <end>|嗎
      - 開 (會 / 完) 了|以後|之後|後|就
      - 跑 (步 / 完) 了|以後|之後|後|就
      - 游 (泳 / 完) 了|以後|之後|後|就
      - 見 (面 / 了|過 一|兩|三|幾 次) <end>|吧
      - 結 (婚 / 了|過 一|兩|三|幾 次) <end>
      - 洗 (澡 / 了? 一個|一次|兩次) <end>|吧
      - 睡 (覺 / 了? 一個|一會兒) <end>|吧
      - 聊 (天 / 了? 一會兒) <end>|吧
      - 唱 (歌 / 了? 一|兩|三|幾 首) <end>|吧
      - 照 (相 / 了? 一|兩|三|幾|很多 張) <end>|吧
      - 幫 (忙 / 了? 一個) <end>|吧|嗎
      - 打 (電話 / 了 一|兩|三|幾 個|次) <end>
      - 找 (<person> 的 <thing> / 到) 了 <end>|嗎
      - <doing> (<nominal>+ <thing> / 完) 了|以後|之後
      - <human>|<when> 請 (假 / 了 <amount>+ <span>) <end>
      - <human>|<when> 放 (假 / 了 <amount>+ <span>) <end>
      - 洗 (澡 / 了? <digit> 次) <end>
      - 聊 (天 / 一下) <end>|吧
      - 散|跑 (步 / 了? 一下|一會兒) <end>|吧
      - 洗 (澡 / 一下) <end>|吧
      - 見 (面 / 一下) <end>|吧
      - 游 (泳 / 了? 一下|一會兒) <end>|吧
      - 理 (髮 / 了|過 <digit> 次) <end>
    wrong:
      - 我吃飯完就去上課。 => 我吃完飯就去上課。
    right:
      - 我吃完飯就去上課。

  - id: verb-repeated-before-de
    category: complement
    message:
      en: 得 follows a verb, so the verb is said again after its object
      zh-Hant: 「得」要緊接動詞，帶賓語時要重複動詞
      zh-Hans: “得”要紧接动词，带宾语时要重复动词
    match:
      - 說 <language>|話 ( => 說) 得 <extent>
      - 唱 歌|中文歌|京劇 ( => 唱) 得 <extent>
      - 跳 舞 ( => 跳) 得 <extent>
      - 寫 字|漢字|作業|文章|作文 ( => 寫) 得 <extent>
      - 開 車 ( => 開) 得 <extent>
      - 做 菜|飯|中國菜|作業|功課 ( => 做) 得 <extent>
      - 打 <ball>|字|太極拳 ( => 打) 得 <extent>
      - 踢 足球|球 ( => 踢) 得 <extent>
      - 彈 鋼琴|吉他 ( => 彈) 得 <extent>
      - 學 <language> ( => 學) 得 <extent>
      - 騎 車|自行車|腳踏車|馬 ( => 騎) 得 <extent>
      - 吃 飯|東西 ( => 吃) 得 <extent>
      - 畫畫 ( => 畫) 得 <extent>
      - 游泳 ( => 游) 得 <extent>
      - 跑步 ( => 跑) 得 <extent>
      - 睡覺 ( => 睡) 得 <extent>
      - 起床 ( => 起) 得 <extent>
      - 走路 ( => 走) 得 <extent>
      - 考試 ( => 考) 得 <extent>
      - 下雨|下雪 ( => 下) 得 <extent>
      - <start> <human> 說 <language> ( => 說得) 很|非常|不太|真 好|快|慢|不錯|流利 <end>
      - <start> <human> 寫 字|漢字 ( => 寫得) 很|非常|不太|真 好|漂亮|不錯 <end>
      - <start> <human> 打 <ball> ( => 打得) 很|非常|不太|真 好|不錯 <end>
    wrong:
      - 她唱歌得很好。 => 她唱歌唱得很好。
    right:
      - 她歌唱得很好。

  - id: bangmang-with-object
    category: separable-verb
    message:
      en: 幫忙 holds its own object; before a person use 幫
      zh-Hant: 「幫忙」本身已有賓語，後面接人要用「幫」
      zh-Hans: “帮忙”本身已有宾语，后面接人要用“帮”
    match:
      - not:的|什麼 (幫忙 => 幫|幫助) 了? <person> not:的|自己|也|就|都|會|很|是|不
      - <human>|常常|想|要|可以|能|請|經常 (幫忙 => 幫|幫助) 了? 媽媽|爸爸|朋友|同學|老師|別人|父母 <end>|做|洗|打掃|學|嗎
      - <human> (幫忙 => 幫|幫助) 了 <person> 很多|不少
      - (幫忙 / 一下 / <person> => 幫$3$2) <end>|嗎|吧
      - 互相 (幫忙 => 幫助) 對方
      - (幫忙 / <person> 的 => 幫$2忙) 。
    wrong:
      - 同屋常常幫忙我。 => 同屋常常幫我。
    right:
      - 同屋常常幫我的忙。

  - id: separable-verb-doubled
    category: separable-verb
    message:
      en: only the first character of this verb is doubled
      zh-Hant: 離合詞重疊時，只重疊第一個字
      zh-Hans: 离合词重叠时，只重叠第一个字
    match:
      - (散步散步 => 散散步)
      - (聊天聊天 => 聊聊天)
      - (跑步跑步 => 跑跑步)
      - (幫忙幫忙 => 幫幫忙)
      - (見面見面 => 見見面)
      - (唱歌唱歌 => 唱唱歌) not:得
      - (游泳游泳 => 游游泳)
      - (跳舞跳舞 => 跳跳舞)
      - (洗澡洗澡 => 洗洗澡)
    wrong:
      - 我們去公園散步散步吧。 => 我們去公園散散步吧。
    right:
      - 我們休息休息吧。

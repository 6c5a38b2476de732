# Complements of result, direction, state and potential.
rules:
  - id: result-for-potential
    category: complement
    message:
      en: a result that was in fact reached takes the plain result complement
      zh-Hant: 已經達到的結果用結果補語，不用可能補語
      zh-Hans: 已经达到的结果用结果补语，不用可能补语
    match:
      - 終於|已經|恭喜你|恭喜妳|聽說你|聽說妳|沒|沒有|高興你 (找得到 => 找到)
      - 終於|已經|沒|沒有 (買得到 => 買到)
      - (找得到 => 找到) 了|工作了
      - 沒|沒有 (聽得懂 => 聽懂)
      - 沒|沒有 (看得懂 => 看懂)
      - 沒|沒有 (看得見 => 看見)
      - 沒|沒有 (做得完 => 做完)
    wrong:
      - 我終於找得到房子了。 => 我終於找到房子了。
    right:
      - 這種書哪裡都找得到。

  - id: result-missing
    category: complement
    message:
      en: perceiving or obtaining something needs the result complement 到
      zh-Hant: 表示看見、聽見或得到，動詞後面要加結果補語「到」
      zh-Hans: 表示看见、听见或得到，动词后面要加结果补语“到”
    match:
      - 突然|忽然 (看 => 看到|看見) 一 <measure>
      - 突然|忽然 (聽 => 聽到|聽見) 一|有人
      - <person> 一 (看 => 看到) <person>|那個|這個|那
      - (聽 => 聽到) 這個|那個 好? 消息
      - 終於|恭喜你|恭喜妳 (找 => 找到) 工作|一個|房子|一份
      - 找了|看了|聽了 半天|很久 ， 可是|但是? 還是|也|都? 沒|沒有 (找|看|聽 => $1到) <end>
      - <human> (聽 => 聽見|聽到) 了? 有人|外面 有人? 在? 敲門|叫|唱歌|說話
      - <human> 終於 (找 => 找到) 了 <nominal>+
      - 半天|很久 ， 可是|但是? 還是|也|都? 沒|沒有 (找 => 找到) <nominal>+ 。
      - <start> <human> 沒|沒有 (聽 => 聽懂|聽見) <human> 的 意思
      - 在 路上|街上 (看 => 看見|看到) 了 一 個|位 老? <human>
    wrong:
      - 聽這個消息，我很高興。 => 聽到這個消息，我很高興。
    right:
      - 我喜歡聽音樂。

  - id: bian-needs-complement
    category: complement
    message:
      en: 變 takes 得 before a description and 成 before a noun
      zh-Hant: 「變」後面接描述用「變得」，接名詞用「變成」
      zh-Hans: “变”后面接描述用“变得”，接名词用“变成”
    match:
      - not:改|轉 (變成 => 變得) 很|非常|越來越|更 <adjective> <end>|了
      - not:改|轉 (變|變得 => 變成) 一 個|位|種 <word>
      - not:改|轉 (變成|成為 => 變得) 了? 很|非常|越來越|更? 漂亮|冷|熱|胖|瘦|乾淨|聰明|暖和|安靜|熱鬧|方便|好|忙|開朗 了? 。
      - 想|想要|希望|要 (變得 => 成為|變成) 醫生|老師|律師|作家|科學家|歌手|翻譯 <end>
    wrong:
      - 她變成很漂亮。 => 她變得很漂亮。
    right:
      - 她變成很漂亮的女孩。

  - id: zhu-needs-zai
    category: place-phrase
    message:
      en: a place after this verb is introduced by 在
      zh-Hant: 這個動詞後面接處所，要用「在」引出
      zh-Hans: 这个动词后面接处所，要用“在”引出
    match:
      - <person>|就|想|要 (坐|躺|站 => $1在) 沙發|椅子|床|地|草地 上
    wrong:
      - 他躺沙發上看電視。 => 他躺在沙發上看電視。
    right:
      - 他躺在沙發上。

  - id: doubled-verb-in-report
    category: sentence-structure
    message:
      en: a doubled verb suggests a brief try, and cannot be in progress or last long
      zh-Hant: 動詞重疊表示短暫或嘗試，不能用在進行中或持續的動作
      zh-Hans: 动词重叠表示短暂或尝试，不能用在进行中或持续的动作
    match:
      - 在|正在|一直|一邊|到處|了 (玩一玩 => 玩)
      - 在|正在|一直|一邊 (找一找 => 找)
      - 正在 (看一看|看看 => 看)
      - 正在|一直 (想一想 => 想)
      - 正在|一直 (聊一聊 => 聊)
      - 正在 (聽聽|聽一聽 => 聽)
      - 正在 (休息休息 => 休息)
      - 正在 (學習學習 => 學習)
    wrong:
      - 他一直找一找他的錢包。 => 他一直找他的錢包。
    right:
      - 請你找一找。

  - id: result-after-le
    category: complement
    message:
      en: 了 follows the result, not the verb
      zh-Hant: 「了」要放在結果補語後面
      zh-Hans: “了”要放在结果补语后面
    match:
      - <doing>|找|記|收|用|賣 (了 / 完|懂|到|見|錯) <end>|<thing>|這|那|我的|他的|以後
      - <doing>|擦|記 (了 / 好|清楚|乾淨|會|住) <end>
      - 學 (了 / 會) <doing>|<activity>|騎|開
      - <doing> (了 / <thing> / 完 => $3$1$2) 就|以後|再|<end>
      - 找|買|收|看|聽|學|遇 (了 / 到) not:底|達|處|期|場|家|來|現在|了|目前
      - <doing> (了 / 完) 後|之後|就
    wrong:
      - 我終於寫了完作文。 => 我終於寫完了作文。
    right:
      - 他看了完整的報告。

  - id: result-before-verb
    category: complement
    message:
      en: the result follows the verb
      zh-Hant: 結果補語要放在動詞後面
      zh-Hans: 结果补语要放在动词后面
    match:
      - <human>|已經|沒|還沒 (完|懂 / 做|寫|吃|看|聽|喝|讀) 了|<thing>
      - <human>|<thing>|還 (<doing>|找 / 沒|沒有) 完|懂|到|見|清楚 <end>|<thing>|呢
      - <human>|都|也|還 (看|聽|找|買 / 沒|沒有) 見|到|懂 <person>|<nominal>|<end>
    wrong:
      - 這句話我聽沒懂。 => 這句話我沒聽懂。
    right:
      - 這句話我沒聽懂。

  - id: potential-with-extra-word
    category: complement
    message:
      en: a potential complement takes 得 or 不, and nothing more
      zh-Hant: 可能補語只用「得」或「不」，不再加別的成分
      zh-Hans: 可能补语只用“得”或“不”，不再加别的成分
    match:
      - <doing>|找|記|睡 不 懂|完|到|見|著|住 (得 => ) <end>
      - <doing>|找|記|睡 (得 => ) 不 懂|完|到|見|著|住 <end>|<thing>|<human>
      - <human> (不能|不可以 => ) <doing>|找|記|睡 不 懂|完|到|見|著|清楚 <end>|<thing>
      - <doing>|找 不 懂|到|見 (了 => ) <person>|<thing>|這|那
      - 買|找|看|聽|吃 (得 => ) 不 起|到 <end>|<nominal>
    wrong:
      - 黑板上的字我看得不見。 => 黑板上的字我看不見。
    right:
      - 黑板上的字我看不見。

  - id: potential-after-object
    category: complement
    message:
      en: a potential complement follows the verb at once, before its object
      zh-Hant: 可能補語要緊跟動詞，放在賓語前面
      zh-Hans: 可能补语要紧跟动词，放在宾语前面
    match:
      - <doing>|找 (<nominal>* <thing>|話 / 不 懂|完|到|見|起) <end>
      - 找 (<human>|<noun> / 不 到) 。
    wrong:
      - 我找我的護照不到。 => 我找不到我的護照。
    right:
      - 我找不到我的護照。

  - id: place-after-direction
    category: complement
    message:
      en: the place stands before 來 or 去
      zh-Hant: 處所賓語要放在「來」「去」的前面
      zh-Hans: 处所宾语要放在“来”“去”的前面
    match:
      - not:來|收|挽|找|拿|帶|買|送|退|返 回 (去|來 / <venue>|家-這裡|那裡|這邊|那邊|<region>) <end>|了|吧
      - <human>|<when>|要|想|已經|請 回 (去|來 / 家|國) <end>|了|吧
      - not:促|改|前|先|上|引 進 (去|來 / <venue>|屋|屋子|屋裡-這裡|那裡|這邊|那邊|<region>) <end>|了|吧
      - 走|跑|飛|搬|爬|跳|開 進|出|回|上|下 (去|來 / 了? <venue>|樓|山|家|門-這裡|那裡|這邊|那邊) <end>|了|吧
      - <human>|請|快|已經 上|下 (去|來 / 樓|山) <end>|了|吧
      - <human>|<when>|要|想|已經 回 (去 / <region>) <end>|了
      - 帶|拿|買|寄|搬 回 (來|去 / 家|宿舍) 一|了|<end>
      - 請|快|<human> 上|下 (來|去 / 車) <end>|吧
    wrong:
      - 同學們都回去宿舍了。 => 同學們都回宿舍去了。
    right:
      - 同學們都回去了。

  - id: lai-qu-confused
    category: complement
    message:
      en: 來 is towards the speaker and 去 away from the speaker
      zh-Hant: 向著說話人用「來」，離開說話人用「去」
      zh-Hans: 向着说话人用“来”，离开说话人用“去”
    match:
      - 到 我|我們? 這兒|這裡 (去 => 來) <end>|吧|一下
      - 請|快|你 (去 => 來) 我 這兒|這裡 <end>|吧|一下
    wrong:
      - 你快到我這兒去。 => 你快到我這兒來。
    right:
      - 你快到他那兒去。

  - id: wrong-direction
    category: complement
    message:
      en: this meaning takes another directional complement
      zh-Hant: 這個意思要用另一個趨向補語
      zh-Hans: 这个意思要用另一个趋向补语
    match:
      - 想 (出來 => 起來) 了? <person> 的 名字
      - 堅持|繼續 <action>? (起來|上去|出去 => 下去) <end>
      - 安靜|冷靜|平靜 (下去|上來|出來 => 下來) 了? <end>
      - 笑|哭 了? (上來|起去|下來 => 起來) 了? <end>
      - 看|聽 (起去|上來 => 起來) 很|像|不錯|好像
    wrong:
      - 你一定要堅持起來。 => 你一定要堅持下去。
    right:
      - 孩子們都笑了起來。

  - id: state-complement-order
    category: complement
    message:
      en: 不 and 很 stand after 得, before the adjective
      zh-Hant: 「不」「很」要放在「得」的後面、形容詞前面
      zh-Hans: “不”“很”要放在“得”的后面、形容词前面
    match:
      - <human>|<thing>|<activity> (不|很|非常 / 跑|走|說|寫|唱|跳|做|睡|考|學|游|來|起|吃|玩|打|畫|開|長 得) 好|快|慢|早|晚|流利|漂亮|好聽|開心|高興|多|高|很 <end>|<quality>
      - <human> (很|非常 好|快|慢|流利|早|晚 / 跑|說|寫|唱|跳|睡|考|游|來|起 得) <end>
      - <start> <human> <when>? (很|非常 <quality> / <doing>|過|跑|睡|考|玩 得) 。
      - <human>|<thing>|<when> (不 / <doing>|考|睡|跑 得) 太|很? 好|快 <end>
      - <human>|真的 (很|非常 / 長|過|吃|玩 得) <quality> <end>
    wrong:
      - 他不跑得快。 => 他跑得不快。
    right:
      - 他跑得不快。

  - id: verb-doubled-wrongly
    category: sentence-structure
    message:
      en: a verb that is doubled takes no 一下, and two-syllable verbs double without 一
      zh-Hant: 動詞重疊後不再加「一下」，雙音節動詞重疊中間不加「一」
      zh-Hans: 动词重叠后不再加“一下”，双音节动词重叠中间不加“一”
    match:
      - 看看|聽聽|想想|試試|等等|說說|問問|休息休息|介紹介紹 (一下|一下兒|一會兒 => ) <end>|吧|<thing>|這|那
      - 休息 (一 => ) 休息
      - 介紹 (一 => ) 介紹
      - 學習 (一 => ) 學習
      - 討論 (一 => ) 討論
      - 練習 (一 => ) 練習
    wrong:
      - 讓我試試一下。 => 讓我試試。
    right:
      - 讓我試一下。

  - id: le-before-complement
    category: le
    message:
      en: a verb with 得 takes no 了
      zh-Hant: 動詞帶「得」字補語時，不加「了」
      zh-Hans: 动词带“得”字补语时，不加“了”
    match:
      - 過|玩|說|跑|睡|考|寫|做|唱|聊|吃|學|跳 (了 => ) 得 很|非常|真|太|不太
    wrong:
      - 昨天我們玩了得很高興。 => 昨天我們玩得很高興。
    right:
      - 昨天我們玩了很久。

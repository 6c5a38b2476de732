# 把, 被 and 讓.
lists:
  homework: <food> <drink> <clothing> 作業 功課 書 門 窗戶 燈 杯子 鑰匙 錢包 手機 護照 電腦

rules:
  - id: ba-negation-order
    category: ba
    message:
      en: a negation or a modal verb stands before 把 or 被
      zh-Hant: 否定詞和能願動詞要放在「把」「被」的前面
      zh-Hans: 否定词和能愿动词要放在“把”“被”的前面
    match:
      - not:<digit>|這|那 (把 <nominal>-的* <thing>|<human>|事|話|它 / 沒|沒有|不要|不能|應該|可以|想|已經|一定要|別|還沒|不|要|能|必須) <verb>|忘|弄|丟 not:的
      - not:<digit>|這|那 (把 <person> 的 <noun> / 沒|沒有|不要|不能|應該|可以|想|已經|一定要|別|還沒|不|要|能|必須) <verb>|忘|弄|丟 not:的
      - not:棉|植 (被 <human>|人|雨|風|狗 / 沒|沒有|已經|會|不會|還沒) <verb>|偷|淋|吹 not:的
      - not:棉|植 (被 / 沒|沒有) 偷|吃|發現|拿|借|打|批評|弄 走|完|壞|破? <end>
    wrong:
      - 我把功課沒寫完。 => 我沒把功課寫完。
    right:
      - 我沒把功課寫完。

  - id: ba-for-rang
    category: causative
    message:
      en: making someone feel something is said with 讓
      zh-Hant: 使人產生某種感受，要用「讓」
      zh-Hans: 使人产生某种感受，要用“让”
    match:
      - (把|給 => 讓) <person> 覺得|感到 not:的|興趣
      - (把 => 讓) <person> 很|非常|更 <adjective>|感動|失望|擔心
      - 這件事|消息|電影|故事|這|話 (把|給|對 => 讓|使) <person> 很|非常 高興|難過|感動|生氣|失望|開心|傷心|緊張 <end>
      - 話|事|消息 (被 => 讓) <person> 很|非常 高興|難過|生氣|失望|開心|傷心|緊張 <end>
    wrong:
      - 這首歌把我覺得很快樂。 => 這首歌讓我覺得很快樂。
    right:
      - 他把我當朋友。

  - id: ba-missing
    category: ba
    message:
      en: an object that is moved to a place is brought before the verb with 把
      zh-Hant: 說把東西移到某處，賓語要用「把」提到動詞前面
      zh-Hans: 说把东西移到某处，宾语要用“把”提到动词前面
    match:
      - (放|掛|停 / <person>? 的? 書|東西|錢包|手機|衣服|車|背包|行李|照片|鑰匙 => 把$2$1) 在 not:哪|哪裡|哪兒
      - <human>|請 (放|掛|停|寫|貼|擺|扔 了? / <nominal>* <thing>-字|信|車 => 把$2$1) 在|到 <nominal>+ 上|裡|<side> <end>|了|吧
      - <human>|請 (翻譯 / <nominal>+ => 把$2$1) 成 <language>
      - <human>|請|想|要 (換 / <nominal>* 美元|錢|人民幣|台幣|日元 => 把$2$1) 成
      - 請 你? ( => 把) 這|那|你的? <measure>? <thing> 放在|放到|交給|翻譯成|掛在|還給|帶到|搬到
      - <start> <human> (放 / <thing> => 把$2$1) 在|到 <word>+ 。
    wrong:
      - 我放書在桌子上。 => 我把書放在桌子上。
    right:
      - 我把書放在桌子上。

  - id: bei-with-intransitive-verb
    category: bei
    message:
      en: this verb has no passive
      zh-Hant: 這個動詞沒有被動式，不用「被」
      zh-Hans: 这个动词没有被动式，不用“被”
    match:
      - (被 => ) 發生|出現|消失|死|受傷|失敗|出生|結束|存在|受到|感冒|生病|開始 not:的|<noun>
      - 作業|功課|飯|信|衣服|房間|票|晚飯|報告|菜 已經|都? (被 => ) 做完|寫完|做好|寫好|買好|準備好|洗好 了
      - <human> (被 => ) 遲到|畢業|哭|病|來|去世|摔倒 了
    wrong:
      - 昨天這裡被發生了車禍。 => 昨天這裡發生了車禍。
    right:
      - 他被車撞了。

  - id: ba-with-bare-verb
    category: ba
    message:
      en: the verb of a 把 sentence needs a result or 了 after it
      zh-Hant: 「把」字句的動詞不能單獨出現，後面要有補語或「了」
      zh-Hans: “把”字句的动词不能单独出现，后面要有补语或“了”
    match:
      - not:<digit>|這|那 把 <nominal>+ 看|吃|喝|做|寫|讀|念|用 ( => 完|了|一下) <end>|吧|嗎
      - not:<digit>|這|那 把 <nominal>+ 洗|擦|打掃 ( => 乾淨|了|一下) <end>|吧|嗎
      - not:<digit>|這|那 把 <nominal>+ 關|穿|戴 ( => 上|了|好) <end>|吧|嗎
      - not:<digit>|這|那 把 <nominal>* <thing> (開 => 打開) <end>|吧|嗎
      - not:<digit>|這|那 把 <nominal>+ 修|整理|收拾|準備|放|複習|檢查|介紹 ( => 好|一下) <end>|吧|嗎
      - not:<digit>|這|那 把 <nominal>+ 帶|拿|買|搬 ( => 來|走) <end>|吧|嗎
      - not:<digit>|這|那 把 <nominal>+ 丟|忘|賣|扔|交|換|寄|脫|刪 ( => 了) <end>|吧|嗎
    wrong:
      - 你快把衣服洗。 => 你快把衣服洗乾淨。
    right:
      - 你快把衣服洗了。

  - id: ba-with-stative-verb
    category: ba
    message:
      en: 把 needs a verb that does something to its object
      zh-Hant: 「把」字句的動詞要能處置賓語，表示感覺、認知或去向的動詞不能用
      zh-Hans: “把”字句的动词要能处置宾语，表示感觉、认知或去向的动词不能用
    match:
      - <human>|<when>|很|都|也|已經 (把 / <nominal>+ / 不|很? 喜歡|知道|認識|看見|聽見|看到|聽到|愛|有|懂|聽懂|明白|覺得|遇到|參加|去|相信 了? => $3$2) <end>
    wrong:
      - 我把這個消息知道了。 => 我知道了這個消息。
    right:
      - 我把這個消息告訴了他。

  - id: ba-with-potential
    category: ba
    message:
      en: a 把 sentence takes no potential complement
      zh-Hant: 「把」字句不能用可能補語
      zh-Hans: “把”字句不能用可能补语
    match:
      - <human> (把 / <nominal>+ / <action>|記 不|得 完|懂|到|動|了|好|住|下|乾淨|清楚 => $3$2) <end>
    wrong:
      - 我把這些菜吃不完。 => 我吃不完這些菜。
    right:
      - 我吃不完這些菜。

  - id: ba-phrase-after-verb
    category: ba
    message:
      en: the phrase with 把 stands before the verb
      zh-Hant: 「把……」要放在動詞前面
      zh-Hans: “把……”要放在动词前面
    match:
      - <human>|請|已經 (打開|關上|做完|寫完|吃完|看完|喝完|洗乾淨|打破|拿走|放 了? / 把 <nominal>* <thing>) <end>|了|吧
      - <start> <human>? 就? (<verb> 完|好|短|掉? 了 / 把 <nominal>+) 。
    wrong:
      - 請關上把窗戶。 => 請把窗戶關上。
    right:
      - 吃完把碗洗了。

  - id: ba-needs-zai
    category: ba
    message:
      en: the place where the object ends up needs 在 or 到
      zh-Hant: 「把」字句裡東西到達的處所，要用「在」或「到」引出
      zh-Hans: “把”字句里东西到达的处所，要用“在”或“到”引出
    match:
      - 把 <nominal>+ 翻譯 ( => 成) <language> <end>|了|吧
      - 把 <nominal>+ 放|掛|寫|貼 (了 => 在|到) <surface>|<container> 上|裡 <end>
      - 把 <nominal>+ 送|帶|寄|搬 ( => 到) <venue> <end>|了
      - 把 <nominal>+ 放|掛|寫|貼|忘|停 (了 => ) 在 <nominal>
      - 把 <nominal>+ 放|掛|寫|貼|擺 (<surface> => 在$1上) <end>
      - 把 <nominal>+ 寄|交|介紹|賣|傳|帶 ( => 給) <person>? <human> <end>|了|吧
      - 把 <nominal>+ 換 ( => 成) 人民幣|美元|台幣|日元|歐元 <end>
    wrong:
      - 請把這封信翻譯英文。 => 請把這封信翻譯成英文。
    right:
      - 請把這封信翻譯一下。

  - id: bei-with-bare-verb
    category: bei
    message:
      en: the verb of a 被 sentence needs a result or 了 after it
      zh-Hant: 「被」字句的動詞後面要有補語或「了」
      zh-Hans: “被”字句的动词后面要有补语或“了”
    match:
      - <start> <nominal>* <thing> 被 <human>|人|狗|貓? 偷|吃|喝|賣|扔 ( => 了|走了) 。
      - <start> <nominal>* <thing> 被 <human>|人|風 拿|借|騎|開|搬|吹|帶 ( => 走了) 。
      - <start> <nominal>* <thing> 被 <human>|人|貓 打|摔|弄 ( => 破了|壞了) 。
      - <start> <human> <past>? 被 <human> 批評|罵|打|騙|表揚|發現|拒絕|感動|嚇 ( => 了) 。
      - <start> <human> <past>? 被 車|汽車|狗|蚊子|雨 撞|咬|淋 ( => 了) 。
      - <start> <nominal>+ 被 雨 淋 ( => 濕了) 。
      - <start> <nominal>* <thing> 被 <human> 丟|忘 ( => 了) 。
    wrong:
      - 我的蛋糕被妹妹吃。 => 我的蛋糕被妹妹吃了。
    right:
      - 我的蛋糕被妹妹吃了。

  - id: ba-bei-confused
    category: bei
    message:
      en: 把 brings in what is acted on, and 被 the one who acts
      zh-Hant: 「把」引出動作的對象，「被」引出動作的發出者
      zh-Hans: “把”引出动作的对象，“被”引出动作的发出者
    match:
      - <start> <nominal>* <thing>-狗|貓|車|汽車|問題|電話|音樂|藥|酒|故事|電影|歌|書 (把 => 被) <human>|人 偷|吃|喝|拿|借|騎|打破|弄壞|弄丟|摔 走|完|壞|破? 了 <end>
      - <start> <human> (被 => 把) 這|那|我的|他的? <measure>? <homework> 做|寫|吃|喝|看|洗|打|關|弄|放|丟|忘 完|好|開|上|乾淨|丟|壞|破? 了 <end>
      - 請 你? (被 => 把) <nominal>+ <action>
      - <start> <nominal>* 門|窗戶|帽子|衣服|樹|書|紙|傘 (把 => 被) 風|雨|大風 吹|刮|颳|淋 開|走|倒|掉|濕|跑 了
      - <start> <person> (被 => 把) <thing>-狗|貓|車|汽車|問題|電話|音樂|藥|酒|故事|電影|歌|書 寄給|交給|送給|還給|放在|放到|遞給
    wrong:
      - 我的詞典把同學借走了。 => 我的詞典被同學借走了。
    right:
      - 同學把我的詞典借走了。

  - id: bei-agent-after-verb
    category: bei
    message:
      en: the one who acts follows 被 and stands before the verb
      zh-Hant: 動作的發出者要放在「被」後面、動詞前面
      zh-Hans: 动作的发出者要放在“被”后面、动词前面
    match:
      - <thing> (偷|吃|喝|拿|借|騎|打|弄|摔 走|完|壞|破|丟? 了 / 被 <human>|人) <end>
      - <human> (批評|表揚|罵|騙 了 / 被 <human>|人) <end>
      - 被 (騙|罵|打|批評|取笑|偷|吃 了 / 人|<person>) 。
    wrong:
      - 自行車騎走了被哥哥。 => 自行車被哥哥騎走了。
    right:
      - 自行車被哥哥騎走了。

  - id: shi-for-rang
    category: causative
    message:
      en: asking or letting someone act takes 讓 or 叫; 使 is for effects
      zh-Hant: 要別人做事用「讓」「叫」，「使」表示造成的結果
      zh-Hans: 要别人做事用“让”“叫”，“使”表示造成的结果
    match:
      - <human> 不? (使 => 讓|叫) <person> 去|來|做|寫|買|看|回|打掃|玩|吃|讀|出去 <thing>? not:到|得|見|起來
    wrong:
      - 老師使我們寫作文。 => 老師讓我們寫作文。
    right:
      - 這件事使我們很難過。

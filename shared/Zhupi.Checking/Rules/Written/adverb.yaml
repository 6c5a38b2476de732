# The choice of adverbs and words of time.
lists:
  unwelcome: 累 忙 冷 熱 貴 難 緊張 難過 不舒服 不高興 擔心 害怕 奇怪 無聊 麻煩 餓 渴 睏 疼 痛 辣 鹹 酸 苦 甜 大 小 長 短 遠 慢 吵 髒 胖 生氣 著急 感冒 發燒 想家 複雜 亂 暗 擠 舊 窄 油 肥 瘦 緊 難受 失望
    不方便 不好意思 不習慣

rules:
  - id: jiu-missing-after-yi
    category: adverb
    message:
      en: 一 with a verb is answered by 就
      zh-Hant: 「一……」後面要用「就」呼應
      zh-Hans: “一……”后面要用“就”呼应
    match:
      - <person> 一 看到|聽到|到|回家|下課|起床|回到|進 <word>* ( => 就) 覺得|想到|想起|開始|去|哭|打電話|睡覺
      - <start> <human> 一 下課|下班|回家|放假|起床|有空|有時間|回到家|到家 ，? ( => 就) 去|給|睡覺|開始|<activity>
    unless: [就, 便, 都]
    wrong:
      - 我一下課去打工。 => 我一下課就去打工。
    right:
      - 我一下課就去打工。

  - id: cai-after-zhiyou
    category: conjunction
    message:
      en: 只有 is answered by 才, and 只要 by 就
      zh-Hant: 「只有」和「才」呼應，「只要」和「就」呼應
      zh-Hans: “只有”和“才”呼应，“只要”和“就”呼应
    match:
      - (只有 => 只要) <verb>|<person>|努力|多|認真|每天 <word>* ，? <person>? 就 可以|能|會|好|行
    unless: [才]
    wrong:
      - 只有你多練習，就會進步。 => 只要你多練習，就會進步。
    right:
      - 只有努力，才會進步。

  - id: le-after-cai
    category: le
    message:
      en: 才 says that something came late, and its clause takes no 了
      zh-Hant: 「才」表示事情發生得晚，句末不加「了」
      zh-Hans: “才”表示事情发生得晚，句末不加“了”
    match:
      - <digit>+ 點 半? <person>? 才 回家|起床|睡覺|來|到|回來|睡著|開始|出門 (了 => ) <end>
      - 以後|很久|最後|後來|天|小時 <person>? 才 回家|起床|睡覺|來|到|知道|回來|發現|睡著|開始|明白|出門 (了 => ) <end>
      - 點|半|很晚|半夜|小時|分鐘|很久|半天|現在|歲 才 <doing>|<activity>|起床|下班|下課|回家|來|到|回來|睡|畢業|回|找到|做完|寫完 <thing>|<venue>|家? (了 => ) <end>
      - 點|半|很晚|半夜|小時|分鐘|很久|半天 才 到|回|來 (了 => ) <venue>|家 。
    wrong:
      - 他十二點才起床了。 => 他十二點才起床。
    right:
      - 他六點就起床了。

  - id: degree-doubled
    category: adverb
    message:
      en: this word already has a degree, and takes no 很
      zh-Hant: 這個詞本身已經表示程度，前面不再加「很」
      zh-Hans: 这个词本身已经表示程度，前面不再加“很”
    match:
      - (很|非常 => ) 漂漂亮亮|高高興興|乾乾淨淨|快快樂樂|開開心心|舒舒服服|清清楚楚|雪白|冰冷|越來越|最 not:後|近
      - 越來越|比較|有點|有一點|有點兒|這麼|更 (很|非常 => ) <adjective>|多|少|喜歡
      - (很|非常|太 => ) <adjective> 極了|得不得了|死了
      - 越來越 (很|非常|太|更|特別|比較 => ) <stative>|<feeling>
      - 越 <action>|下|長|想 越 (很|非常|更 => ) <quality>|<feeling>
      - 比較|有點|有一點|有點兒|有一點兒|這麼|那麼|多麼|太|特別|十分 (很|非常 => ) <quality>|<feeling> <end>|了|啊|的
      - not:得|不 (很|非常|太|真|特別|十分 => ) <quality>|喜歡 極了|得不得了|死了|得很|得要命 <end>
      - (很|非常|太|十分 => ) 安安靜靜|整整齊齊|認認真真|熱熱鬧鬧|通紅|漆黑|筆直|火熱|高高的|大大的|紅紅的|長長的|胖胖的|甜甜的
      - (很 => ) 非常|特別|太|十分 <quality>-特別 <end>|了
      - (非常 => ) 很 <quality>|<feeling>
      - 最|更 (很|非常 => ) <stative>|<feeling>
      - <human> (比較|很|非常 => ) 最 喜歡|愛
    unless: [這種比較]
    wrong:
      - 天氣越來越很冷。 => 天氣越來越冷。
    right:
      - 天氣很冷。

  - id: zhen-for-zhende
    category: adverb
    message:
      en: before another adverb or a modal verb, “really” is 真的
      zh-Hant: 在另一個副詞或能願動詞前面，要用「真的」
      zh-Hans: 在另一个副词或能愿动词前面，要用“真的”
    match:
      - not:認|天|果 (真 => 真的) 很|非常
    wrong:
      - 我真很想你。 => 我真的很想你。
    right:
      - 我真想你。

  - id: yidian-for-youdian
    category: adverb
    message:
      en: “a bit” before an adjective is 有一點
      zh-Hant: 在形容詞前面表示程度不高，要用「有一點」
      zh-Hans: 在形容词前面表示程度不高，要用“有一点”
    match:
      - <human>|<when>|<thing>|<venue>|覺得|天氣|可是|頭|肚子|菜 (一點 => 有點|有一點) <unwelcome> <end>|了
      - <human>|<when>|<thing>|<venue>|覺得|天氣|可是|頭|肚子|菜 (一點兒 => 有點兒|有一點兒) <unwelcome> <end>|了
      - <start>|也|還|就|都|還是|其實|時候|心裡|可惜 (一點兒 => 有點兒|有一點兒) <unwelcome>-大|小|長|短 <end>|了
      - <start>|也|還|就|都|還是|其實|時候|心裡|可惜 (一點 => 有點|有一點) <unwelcome>-大|小|長|短|酸|苦|甜|辣|鹹|麻煩|痛 <end>|了
    wrong:
      - 同屋今天一點累。 => 同屋今天有點累。
    right:
      - 我一點也不累。

  - id: zai-for-you
    category: adverb
    message:
      en: a repetition that has happened takes 又, and one still to come takes 再
      zh-Hant: 已經重複的動作用「又」，還沒重複的用「再」
      zh-Hans: 已经重复的动作用“又”，还没重复的用“再”
    match:
      - 昨天|今天|他|她|後來 (再 => 又) 來|去|遲到|生病|感冒|買|下雨 了 not:解
      - 想|請你|希望|下次|歡迎你|可以 (又 => 再) 去|來|說|看|見|吃|試 一次|一遍|<place>
      - <past>|今天|怎麼 <human>? <daypart>? (再 => 又) <verb>|<activity>|遲到|下雨|生病|感冒 <thing>|<venue>? 了 not:解
      - <human> (再 => 又) 遲到|生病|感冒|忘|哭|病|輸|失敗 了 <end>
      - <start> <human> (再 => 又) <doing>|去|來|問 了 一 次|遍|<measure> <noun>? 。
      - 請|請你|請您|歡迎|歡迎你|能不能|別|不要|不想 (又 => 再) 說|來|去|讀|念|唱|試|看|寫|等|給|遲到|吃|喝|講|解釋
      - <future>|以後 <person>? (又 => 再) 來|去|說|見|聊|談|看|做|討論|商量|見面|聯繫|聯絡 <thing>|<venue>|你? 吧
      - <future>|以後 <person>? (又 => 再) 來|見|聊|談 <end>
      - 想|可以|能|打算 (又 => 再) <action>|去|來|試 一 次|遍|<measure> <noun>?
      - 請|你|要|應該|我們 先 <word>+ ，? 然後? (又 => 再) <verb>|<activity> <word>* 吧
      - <past> <word>+ <word>* ， <person>? 今天|這個月|今年|這個星期|這次 <person>? (再 => 又) <verb>|<activity> <nominal>* 了
      - <when> (再 => 又) <doing>|去|來 了 <nominal>+ 。
      - 想|要|可以|打算 (又 => 再) <doing>|去|來|試 一 次|遍
      - 怎麼 (再 => 又) 生氣|哭|病|忘|來 了
      - 希望|真的|很|還 想|能 (又 => 再) 去|來|見|見到|看到 <nominal>* <end>
      - <start> <human> (再 => 又) <verb>-除|到|過|有 了 <nominal>* 。
      - 想|要|可以 (又 => 再) 吃|喝|買|要|睡|玩|休息|等 一點|一點兒|一些|一會兒|一杯|一碗
      - 今天|昨天|他|她 (再 => 又) 沒|沒有 來|去|做|帶|交 <nominal>|<activity>* 了? 。
    wrong:
      - 他今天再遲到了。 => 他今天又遲到了。
      - 我想又去一次。 => 我想再去一次。
    right:
      - 他不再來了。

  - id: more-and-more-with-change
    category: adverb
    message:
      en: 越來越 takes an adjective, not a verb of change
      zh-Hant: 「越來越」後面要接形容詞，不接表示變化的動詞
      zh-Hans: “越来越”后面要接形容词，不接表示变化的动词
    match:
      - 越來越 (增加|增多 => 多)
      - 越來越 (減少 => 少)
      - 越來越 (提高 => 高)
      - 越來越 (下降|降低 => 低)
      - 越來越 (變|變得 => ) <quality>
    wrong:
      - 學中文的人越來越增加。 => 學中文的人越來越多。
    right:
      - 學中文的人不斷增加。

  - id: youdian-for-yidian
    category: adverb
    message:
      en: after a verb or an adjective, "a little" is 一點
      zh-Hant: 在動詞或形容詞後面表示少量，要用「一點」
      zh-Hans: 在动词或形容词后面表示少量，要用“一点”
    match:
      - 便宜|慢|快|早|大聲|小聲 (有點兒 => 一點兒) 吧|嗎|好嗎|<end>
      - 便宜|慢|快|早|大聲|小聲 (有點 => 一點) 吧|嗎|好嗎|。
      - 會說|喝|吃|買|想喝|想吃|喝了|吃了|買了|懂 (有點兒 => 一點兒) <language>|<food>|<drink>|東西 <end>|吧
      - 會說|喝|吃|買|想喝|想吃|喝了|吃了|買了|懂 (有點 => 一點) <language>|<food>|<drink>|東西 <end>|吧
      - 有沒有|有|要|換 (有點兒|有點 / 大|小|便宜|長|短 => $2一點) 的 ？|嗎
      - 比 <human> <quality> (有一點|有點 => 一點) <end>
      - 比 <human> <quality> (有點兒|有一點兒 => 一點兒) <end>
    wrong:
      - 請你說慢有點兒。 => 請你說慢一點兒。
    right:
      - 這班車有點兒慢。

  - id: youdian-with-praise
    category: adverb
    message:
      en: 有點 goes with what is unwelcome; praise takes 很 or 比較
      zh-Hant: 「有點」多用於不如意的事，稱讚要用「很」或「比較」
      zh-Hans: “有点”多用于不如意的事，称赞要用“很”或“比较”
    match:
      - <human>|<thing>|<venue> (有點兒|有一點兒 => 很|比較) 漂亮|好|好吃|好看|乾淨|聰明|方便|舒服|好喝|好聽 <end>
    wrong:
      - 這個房間有點兒乾淨。 => 這個房間很乾淨。
    right:
      - 這個房間有點兒髒。

  - id: zai-for-hai
    category: adverb
    message:
      en: before a modal verb, "again" is 還
      zh-Hant: 在能願動詞前面表示重複，要用「還」
      zh-Hans: 在能愿动词前面表示重复，要用“还”
    match:
      - <human>|<future>|以後 (再 => 還) 想|會 去|來|<doing> not:的
      - <human> (再 => 還) 沒 準備|做|寫|吃|決定|找 好|完|到
    unless: [如果, 要是, 不, 就]
    wrong:
      - 明年我再想去一次。 => 明年我還想去一次。
    right:
      - 明年我想再去一次。

  - id: jiu-for-cai
    category: adverb
    message:
      en: what happens late or with difficulty takes 才, and what happens early takes 就
      zh-Hant: 事情發生得晚或不容易用「才」，發生得早用「就」
      zh-Hans: 事情发生得晚或不容易用“才”，发生得早用“就”
    match:
      - 很晚|好不容易|這麼晚|那麼晚 (就 => 才) 起床|回家|回來|來|到|找到|睡|睡覺|買到|做完 <end>|<noun>
      - 怎麼 現在|這麼晚 (就 => 才) 來|到|起床|回來 <end>
      - 直到 <word>+ <person>? (就 => 才) 起床|回家|回來|來|睡|睡覺|知道|明白|發現 not:了
      - 很早|早|很快|從小|一下子|馬上 (才 => 就) 起床|回家|回來|來|到|睡|學會|做完|知道|喜歡|開始 了
      - (才 => 就) 起床|來|到|出門 了 ， 真早|太早了|很早|來得真早
      - 了|等了|花了|用了|坐了 <digit>+ <span> (就 => 才) 到|來|買到|找到|做完|寫完 ， 真|太 慢|久|累
      - <human> 一 <verb>|<activity>|下課|下班|回家|起床 <noun>|家? (才 => 就) <verb>|<activity>
      - <digit> 點 上課|開始|上班|開會 ， <person> <digit>+ 點 半? (就 => 才) 來|到 。
      - 等 了 <person>? <digit>+ <span> ， <human>|<vehicle> (就 => 才) 來|到 。
      - <human> 一 看見|看到|聽到 <nominal>+ (才|再 => 就) <verb> 了
      - 點 (就 => 才) 睡覺|起床|回家|來|到 ， 太晚了
      - 了 半天|很久|很長時間|好久 (就 => 才) 找到|買到|明白|到|來|做完|學會 。
    wrong:
      - 小李很晚就回家。 => 小李很晚才回家。
    right:
      - 他很早就回家了。

  - id: dou-missing
    category: adverb
    message:
      en: '"every" and "any" are answered by 都 before the verb'
      zh-Hant: 「每」「所有」或表示任指的疑問詞後面，要用「都」呼應
      zh-Hans: “每”“所有”或表示任指的疑问词后面，要用“都”呼应
    match:
      - <start>|班 的? 每 個|位 人|<human> ( => 都) 很|喜歡|去|來 not:的
      - <start> <person> 什麼 <thing>? ( => 都|也) 不|沒 想|喜歡? 吃|說|做|買|知道|懂|喝|看 。|，
      - <human>|<thing>|<when> 一點|一點兒 ( => 也|都) 不 <quality>|<feeling>|懂|會|知道 <end>
      - <start>|<human> 連 <nominal>+ ( => 都|也) 不|沒|沒有 <verb>|會|認識|知道
      - <start>|<human> 連 <nominal>+ ( => 都|也) 不會|不認識|不知道|沒有|不能 <verb>? <end>
      - <start> 所有 的? <human> 們? ( => 都) 來|去|到|走|是|喜歡|很
      - <start> <person> 什麼 ( => 都|也) 沒有|沒說|沒聽到|沒看到|不知道|不想 <end>|就
    unless: [都, 也]
    wrong:
      - 我們班每個同學喜歡唱歌。 => 我們班每個同學都喜歡唱歌。
    right:
      - 每個人的想法不同。

  - id: very-before-action
    category: adverb
    message:
      en: 很 goes with adjectives and verbs of feeling, not with actions or nouns
      zh-Hant: 「很」修飾形容詞和心理動詞，不修飾動作
      zh-Hans: “很”修饰形容词和心理动词，不修饰动作
    match:
      - <human> (很|非常 => 常常|很喜歡) 學習|工作|運動|跑步|游泳|唱歌|看書|旅行|吃飯|看電影|睡覺|喝酒 <end>
    wrong:
      - 我哥哥很運動。 => 我哥哥常常運動。
    right:
      - 我哥哥很喜歡運動。

  - id: zhen-in-attribute
    category: adverb
    message:
      en: 真 and 太 make exclamations; before a noun use 很
      zh-Hant: 「真」「太」用於感嘆，修飾名詞時要用「很」
      zh-Hans: “真”“太”用于感叹，修饰名词时要用“很”
    match:
      - 是 一? 個|位|本|家|部|座 (真 => 很|非常) <quality>-好 的 <noun>|<human>|<venue>
      - 是 一 個|位|本|家|部|座 (真|太 => 很|非常) 好|漂亮|聰明|有意思|可愛|熱情|美麗 的 <noun>|<human>|<venue>
    wrong:
      - 她是一位真熱情的老師。 => 她是一位很熱情的老師。
    right:
      - 她真熱情！

  - id: wangwang-for-changchang
    category: adverb
    message:
      en: 往往 states what usually happens; for a wish or the future use 常常
      zh-Hant: 「往往」說的是已有的規律，表示願望或將來要用「常常」
      zh-Hans: “往往”说的是已有的规律，表示愿望或将来要用“常常”
    match:
      - 希望|請|歡迎|以後 <person>? 要|會|能? (往往 => 常常|經常) 來|去|給|回 not:的
      - <start> <person> (往往 => 常常|經常) <activity> 。
      - 不 (往往 => 常常|經常) <verb>|<activity>
    wrong:
      - 歡迎你往往來我家。 => 歡迎你常常來我家。
    right:
      - 週末他往往一個人在家看書。

  - id: conglai-for-yizhi
    category: adverb
    message:
      en: 從來 goes with a negation; otherwise use 一直
      zh-Hant: 「從來」多和否定詞連用，肯定句要用「一直」
      zh-Hans: “从来”多和否定词连用，肯定句要用“一直”
    match:
      - <human> (從來 => 一直) 住在|在|很|喜歡|想|學習|努力 not:不|沒|少|這
    wrong:
      - 我從來住在台北。 => 我一直住在台北。
    right:
      - 我從來不喝酒。

  - id: gangcai-for-gang
    category: adverb
    message:
      en: 剛 says that something has only just happened; 剛才 is the time a moment ago
      zh-Hant: 「剛」表示事情發生不久，「剛才」指說話前不久的時間
      zh-Hans: “刚”表示事情发生不久，“刚才”指说话前不久的时间
    match:
      - (剛才 => 剛) 來|到|搬到 <region>|這裡|這兒 的時候|時|不久
      - (剛才 => 剛) 來|到|學|畢業|結婚|認識|工作|開始學 <region>|<language>? 了? <digit>|半 年|個月|天|個星期|週
      - <past>-剛才|上次 (剛才 => 剛) 來|到|畢業|結婚|回|買|搬
      - <start> (剛 => 剛才) 的 事|電話|問題|話|那個
      - <human> (剛才 => 剛) 畢業|結婚|出生|大學畢業
    wrong:
      - 我剛才到台灣的時候，不會說中文。 => 我剛到台灣的時候，不會說中文。
    right:
      - 我剛才去了銀行。

  - id: houlai-for-yihou
    category: time-phrase
    message:
      en: 後來 tells what happened next in the past; after an event or for the future use 以後
      zh-Hant: 「後來」只說過去的事，而且單獨使用；跟在別的詞後面或說將來，要用「以後」
      zh-Hans: “后来”只说过去的事，而且单独使用；跟在别的词后面或说将来，要用“以后”
    match:
      - 下課|下班|畢業|放學|吃飯|吃完飯|回國|回家|結婚|起床|考試|考完試 (後來 => 以後|之後) ，|<person>|就|再|去|想|要
      - <digit> <span> (後來 => 以後|之後) ，|<person>
      - <start>|<person> (後來 => 以後|將來) <person>? 想|要|打算|希望|一定要|一定會 當|成為|去|做|努力 <word>-了|的* 。
      - <digit>+ 分鐘|個小時|個月|個星期 (後來 => 以後|之後) ，
      - <doing> 完 <thing>? (後來 => 以後|之後) ，|就|再|<person>
    wrong:
      - 下班後來，我們去吃飯。 => 下班以後，我們去吃飯。
    right:
      - 後來他搬到了上海。

  - id: time-word-before-event
    category: time-phrase
    message:
      en: 以前, 以後 and 的時候 follow the event that they refer to
      zh-Hant: 「以前」「以後」「的時候」要放在所說的事情後面
      zh-Hans: “以前”“以后”“的时候”要放在所说的事情后面
    match:
      - <start> (以後|以前|之前|之後 / 下課|下班|放學|吃飯|吃完飯|睡覺|起床|上課|吃晚飯) ， <person>|要|請|應該
      - <start> (的時候 / <person>? <activity>|小) ，|<person>
      - <human> (以前 / <digit>+ 年|個月|天|個星期) 來|去|到|開始|畢業 <word>* 了|的|過
    unless: [都, 總, 常]
    wrong:
      - 以後下課，我去找你。 => 下課以後，我去找你。
    right:
      - 以後我會常來。

  - id: zhiyao-with-cai
    category: conjunction
    message:
      en: 只要 is answered by 就; 才 answers 只有
      zh-Hant: 「只要」要和「就」呼應，「才」是和「只有」呼應的
      zh-Hans: “只要”要和“就”呼应，“才”是和“只有”呼应的
    match:
      - <start> <person>? 只要 <word>-就+ ， (才 => 就) 能|可以|會
    wrong:
      - 只要你多練習，才能說好。 => 只要你多練習，就能說好。
    right:
      - 只有多練習，才能說好。

  - id: chule-with-dou
    category: conjunction
    message:
      en: when 除了 means "besides", it is answered by 還 or 也
      zh-Hant: 「除了」表示另外還有時，要用「還」或「也」呼應
      zh-Hans: “除了”表示另外还有时，要用“还”或“也”呼应
    match:
      - 除了 <word>+ 以外|之外|外? ， 我|他|她|你 (都 => 還|也) 會|喜歡|想|去過|學|要|有|買了|會說 <doing>? <language>|<region>|<ball>|<activity>|<food> <end>
      - 除了 <human> 以外|之外|外? ， 大家|其他人|別人|別的同學|其他同學 (還 => 都) 來|去|到|喜歡|是 not:的
      - 除了 <human> 以外|之外|外? ， 我們|他們 (還 => 都) 來|去|到 了 。
    wrong:
      - 除了籃球以外，他都喜歡網球。 => 除了籃球以外，他還喜歡網球。
    right:
      - 除了籃球以外，他都不喜歡。

  - id: buguan-confused
    category: conjunction
    message:
      en: 不管 goes with a question word or a choice; a plain fact takes 儘管 or 即使
      zh-Hant: 「不管」後面要有疑問詞或選擇項，確定的事實要用「儘管」「即使」
      zh-Hans: “不管”后面要有疑问词或选择项，确定的事实要用“尽管”“即使”
    match:
      - <start> (儘管|雖然 => 不管|無論) <nominal>* 多|多麼|怎麼|怎麼樣 <quality>? ， <person>? 都
      - <start> (不管|無論 => 儘管|即使) <nominal>|<when>* 很|非常 <quality> ， <person>
      - <start> (不管|無論 => 即使|儘管) <when>? 下雨|下大雨|下雪 ， <person>
      - <start> (不管|無論 => 即使|儘管) <nominal>|<when>-<quality>+ 不 <quality> ， <person>
      - <start> (即使|儘管|雖然 => 不管|無論) <nominal>* 如何|怎麼樣|怎樣 ，
    wrong:
      - 不管工作很忙，他都去運動。 => 儘管工作很忙，他都去運動。
    right:
      - 不管工作多忙，他都去運動。

  - id: que-before-subject
    category: conjunction
    message:
      en: the subject of two clauses stands before 不但, 一邊 or 一
      zh-Hant: 兩個分句的主語相同時，主語要放在關聯詞前面
      zh-Hans: 两个分句的主语相同时，主语要放在关联词前面
    match:
      - <start> (不但|不僅 / <person>) 會|喜歡|很|是|有|能 <word>+ ， 而且|還|也 也|還? 會|喜歡|很|是|有|能
      - <start> (一邊 / <person>) <activity>|<doing> <word>* ，? 一邊 not:<person>
      - <start> (一 / <person>) 下課|回家|到|看|下班|起床|回 <word>* 就
    wrong:
      - 不但她會唱歌，而且會跳舞。 => 她不但會唱歌，而且會跳舞。
    right:
      - 不但她會唱歌，而且她妹妹也會。

# 了, after Tung, Chen and Yang (2015), and 是……的.
lists:
  finishing: 忘 忘記 為 除 少 多 丟 殺 賣 吃 喝 放 去 到 害 毀 算 成 失去 出 通 起 好 開 走 坐下 費 換 接受 免除 關 扔 認 休息
  unmeant: 忘 忘記 為 少 多 成 過 忽略 忽視 低估 高估 花 出現 堆滿 擠滿 充滿 坐滿 裝滿 幫 聽 吃 帶

rules:
  - id: le-after-mei
    category: le
    message:
      en: 沒 says that the action did not happen, so 了 cannot say that it did
      zh-Hant: 「沒」表示動作沒有發生，不能再加表示完成的「了」
      zh-Hans: “没”表示动作没有发生，不能再加表示完成的“了”
    match:
      - not:以前|從來|有|久|年|個月|幾天|兩天|三天 沒|沒有 <verb>-救|忘|用|工作|想到|辦法|關係|意思|希望|機會 (了 => ) not:<end>
      - 還|並|都還 沒|沒有 <verb> <noun>? (了 => )
      - <past>|還|今天|今天早上 <human>? 沒|沒有 去|來? <activity>|來|去|回家|下雨 (了 => ) <end>
      - <past>|今天早上 <human>? 沒|沒有 <doing>|去|來|帶 <thing>|<venue> (了 => ) <end>
      - <start> <human> 還|從來|以前? 沒|沒有 <doing>|去|來|見 過 <thing>|<venue>|<human>? (了 => ) 。
      - <human>|還 沒|沒有 <doing>|找|收 完|到|懂|見|好 (了 => ) <nominal>
      - 沒|沒有 <doing>|去|來|見|坐 過 (了 => ) <nominal>
    wrong:
      - 我昨天沒買了水果。 => 我昨天沒買水果。
      - 他還沒起床了。 => 他還沒起床。
    right:
      - 我們很久沒見面了。
      - 我沒有錢了。

  - id: le-before-clause
    category: le
    message:
      en: a verb whose object is a clause or another action takes no 了
      zh-Hant: 動詞的賓語是小句或另一個動作時，動詞後面不加「了」
      zh-Hans: 动词的宾语是小句或另一个动作时，动词后面不加“了”
    match:
      - 打算|希望|覺得|認為|以為|計畫|建議 (了 => ) <person> not:的
      - <human>|<when>|就|已經|所以 決定|打算|希望|覺得|認為|以為|聽說|計畫|建議 (了 => ) 去|在|把|不|跟|來|到|回|買|搬|學|每天 not:的
      - 發現|知道|告訴我|告訴他|告訴她 (了 => ) <person> 不|沒|沒有|已經|是|很|也|還|真的|要|會|有
      - 發現 (了 => ) <person> 的 <noun> 不見|不在|被|沒|很|已經
      - <human>|<when>|就 決定|打算 (了 => ) <action>|<activity>
      - <start> <human> 說 (了 => ) 他|她 <when>? 不|要|會|很|想 <word>+ 。
    wrong:
      - 我決定了去台南工作。 => 我決定去台南工作。
      - 我發現了他已經走了。 => 我發現他已經走了。
    right:
      - 這件事決定了我的未來。

  - id: le-with-stative-verb
    category: le
    message:
      en: a verb of feeling or thinking names a state, which is not completed
      zh-Hant: 表示感覺或想法的動詞是狀態，沒有完成可言，不加「了」
      zh-Hans: 表示感觉或想法的动词是状态，没有完成可言，不加“了”
    match:
      - 覺得|認為|以為|希望|打算|好像|屬於|值得 (了 => ) not:<end>|嗎|吧|呢
      - not:不 很|非常 喜歡|愛|想|想念|感謝 (了 => ) not:<end>
      - 以前|小時候|從小|一直|那時候|去年|當時 <person>? 就|都|很? 喜歡|愛|想|是|住在 (了 => ) <nominal>|<activity>|<verb>
      - <human> 姓|像|是 (了 => ) <nominal>+ 。
      - 住|坐|站|躺 (了 => ) 在 <nominal>+ 上|裡? <end>
      - <start> <human> 很? 想|喜歡|愛 (了 => ) <doing>|去 <thing>|<venue> 。
    wrong:
      - 我覺得了這個辦法不錯。 => 我覺得這個辦法不錯。
    right:
      - 我不這麼覺得了。

  - id: le-after-very
    category: le
    message:
      en: 很 and an adjective describe a state, past or present, and take no 了
      zh-Hant: 「很」加形容詞是描述狀態，即使是過去的事也不加「了」
      zh-Hans: “很”加形容词是描述状态，即使是过去的事也不加“了”
    match:
      - not:已經|就|也|都|算|算是|是|已|已經是|經 很|非常|十分 高興|開心|感動|快樂|難過|緊張|興奮|生氣|傷心|愉快|驚訝|失望|好玩|好吃|有趣|有意思|熱鬧 (了 => ) <end>
      - <past>|那天|以前|小時候|那時候 <nominal>* 很|非常 冷|熱|忙|累|好|貴|胖|瘦|漂亮|難|舒服 (了 => ) <end>
    unless: [已經, 就]
    wrong:
      - 收到你的卡片，我很感動了。 => 收到你的卡片，我很感動。
    right:
      - 你能來我就很高興了。

  - id: le-with-habit
    category: le
    message:
      en: a habit is not one completed action, so it takes no 了
      zh-Hant: 經常發生的動作不是一次完成的事，不加「了」
      zh-Hans: 经常发生的动作不是一次完成的事，不加“了”
    match:
      - 常常|經常|時常|總是 去|來|到 <place> <verb>? (了 => ) <end>
      - 每天|每年|每個星期|每個週末|每週|每個月|常常|經常|總是 <daypart>? 都? <doing>|去|坐|騎 (了 => ) <nominal>+ 。
      - 每天|每年|每個星期|每個週末|每週 <daypart>? <person>? 都? <digit>* 點? 去? <activity>|起床 (了 => ) 。
      - 以前|小時候|去年|那時候 <person>? 常常|經常|總是|每天 都? 去? <activity> (了 => ) <end>
      - 以前|小時候|去年|那時候 <person>? 常常|經常|總是|每天 都? <doing>|去 <thing>|<venue> (了 => ) <end>
      - 常常|經常|時常|總是|天天|每天都|常 <verb>-<unmeant> (了 => ) not:<end>|以後|之後|就|才|很多|許多
      - 以前|小時候|那時候 <person>? 常常|經常|總是 <verb>|生病|感冒|遲到 (了 => ) <end>
      - 每天|每年|常常|經常 <daypart>? 都? 跑|散|游|洗|睡|上 (了 => ) 步|泳|澡|覺|課|班 。
      - <start> <human> 每天 都? 坐|騎|開 <vehicle> 去? <venue>|上班|上學|上課 (了 => ) 。
    wrong:
      - 小時候我常常看了卡通。 => 小時候我常常看卡通。
    right:
      - 他常常忘了帶傘。

  - id: le-with-modal
    category: le
    message:
      en: an action that is only wished, possible or needed is not yet complete
      zh-Hant: 只是想做、能做或該做的動作還沒有完成，不加「了」
      zh-Hans: 只是想做、能做或该做的动作还没有完成，不加“了”
    match:
      - <future> <person>? 要|會|想|打算? <doing>|去 (了 => ) <thing>|<venue> 。
      - 想|打算|喜歡|會 去 (了 => ) <venue> <end>|<activity>
      - not:不|沒|就|快|都|也|別|只|的 想|想要|打算|需要|可以|能|能夠|必須|願意 <verb>-<finishing> (了 => ) not:<end>|以後|之後|嗎|吧|再|就|才|呢|啊|“
      - 喜歡|愛 <doing> (了 => ) <nominal>+ <end>|嗎
      - <human> 應該 <doing>|去-吃|喝 (了 => ) <nominal>+ 。
    wrong:
      - 我想買了一台電腦。 => 我想買一台電腦。
    right:
      - 你可以走了。

  - id: le-in-conditional
    category: le
    message:
      en: a condition that only supposes a state reports no change
      zh-Hant: 假設的條件只是說一種狀態，沒有發生變化，不加「了」
      zh-Hans: 假设的条件只是说一种状态，没有发生变化，不加“了”
    match:
      - 如果|要是|假如 <word>* 有空|有興趣|方便|願意|喜歡|時間夠|有機會|可以 (了 => ) <end>|的話
      - 如果|要是|假如 <person>? 有 (了 => ) 空|興趣
    wrong:
      - 如果你有空了，我們去爬山。 => 如果你有空，我們去爬山。
    right:
      - 如果你到了，就打電話給我。

  - id: le-for-de
    category: le
    message:
      en: a comment on how an action goes is joined to the verb by 得
      zh-Hant: 說明動作進行得怎麼樣，動詞後面要用「得」
      zh-Hans: 说明动作进行得怎么样，动词后面要用“得”
    match:
      - 過|玩|說|講|寫|唱|跳|睡|考|吃|住|聊|跑|做|學|長|表演 (了 => 得) <degree>|真|太|不太|比較|特別 好|開心|高興|愉快|快樂|不錯|舒服|流利|快|慢|飽|漂亮|棒|順利|辛苦|好聽 <end>|嗎
      - 過|玩|考|睡 (了 => 得) 怎麼樣|如何|好不好|好嗎|不錯
      - 玩|長|過|教|打|睡|說|寫 (著 => 得) 很|非常 好|帥|漂亮|快|流利 <end>
    wrong:
      - 那天我們玩了很開心。 => 那天我們玩得很開心。
    right:
      - 我們玩了很久。

  - id: le-for-result
    category: complement
    message:
      en: 了 says only that the action took place; its success needs a result complement
      zh-Hant: 「了」只表示動作發生，達到目的要用結果補語
      zh-Hans: “了”只表示动作发生，达到目的要用结果补语
    match:
      - 恭喜 <person> 已經|終於? (找了 => 找到|找到了)
      - 終於 (找了 => 找到了|找到)
      - 恭喜 <person> (考了 => 考上了|考上)
    wrong:
      - 恭喜你找了工作！ => 恭喜你找到工作！
    right:
      - 我找了半天。

  - id: le-while-in-progress
    category: le
    message:
      en: an action in progress is not complete
      zh-Hant: 動作正在進行，還沒有完成，不加「了」
      zh-Hans: 动作正在进行，还没有完成，不加“了”
    match:
      - 正在 <verb>-為 (了 => )
      - 一邊 <verb>-為 (了 => ) <word>* 一邊
      - 正在 <activity> (了 => ) <end>
      - 正在 <doing> <thing> (了 => ) <end>
      - <human> 在 <doing> (了 => ) <thing> <end>|呢
      - 在|正在 <doing> <thing> (了 => ) 呢
      - 下著 雨|雪 (了 => ) <end>|呢
    wrong:
      - 他正在寫了功課。 => 他正在寫功課。
    right:
      - 他正在為了考試努力。

  - id: le-after-begin
    category: le
    message:
      en: 開始 or 繼續 is followed directly by the action
      zh-Hant: 「開始」「繼續」後面直接接動作，不加「了」
      zh-Hans: “开始”“继续”后面直接接动作，不加“了”
    match:
      - 開始|繼續 (了 => ) 學|學習|找|看|吃|寫|做|下雨|喜歡|唱|跑|準備|哭|聊天|念 not:的
      - 開始|繼續 學|學習|找|看|吃|寫|做|喜歡|準備|念 (了 => ) <noun>
    wrong:
      - 我去年開始學了中文。 => 我去年開始學中文。
    right:
      - 比賽開始了。

  - id: le-before-speech
    category: le
    message:
      en: a verb that introduces someone's words takes no 了
      zh-Hant: 引出所說的話時，動詞後面不加「了」
      zh-Hans: 引出所说的话时，动词后面不加“了”
    match:
      - 對|跟 <people> 說 (了 => ) ：|「
      - 問 (了 => ) <person> ：|「
    wrong:
      - 她對我說了：「加油！」 => 她對我說：「加油！」
    right:
      - 她對我說了很多話。

  - id: le-missing-in-set-phrase
    category: le
    message:
      en: this expression reports something that happened, and needs 了
      zh-Hant: 這個說法表示已經發生的事，要加「了」
      zh-Hans: 这个说法表示已经发生的事，要加“了”
    match:
      - <person> 嚇 ( => 了) 一跳|一大跳
      - not:很|不|沒|太 太 好|棒 ( => 了) ！
      - <adjective> 極 ( => 了) <end>
    wrong:
      - 看到那隻狗，我嚇一跳。 => 看到那隻狗，我嚇了一跳。
    right:
      - 他嚇了我一跳。

  - id: le-missing-after-elapsed-time
    category: le
    message:
      en: time that has passed up to now is reported with 了
      zh-Hant: 說到現在為止已經過了多久，句末要加「了」
      zh-Hans: 说到现在为止已经过了多久，句末要加“了”
    match:
      - 已經 快|有|差不多? <digit>+ <period> 多? ( => 了) ，|。
      - 快要 畢業|回國|結束|開始|放假|考試|結婚|下雨|遲到 ( => 了) ，|。|！
      - 來|到|在|學|住在 <region>|<language> 已經 半年|半個月|很久|很長時間 ( => 了) 。
      - <start> <nominal>|<when>+ 快要|馬上就要 開|來|到|走|起飛|關門|下課|上課|下雪|下班 ( => 了) 。|，|！
    wrong:
      - 我學中文已經三年。 => 我學中文已經三年了。
    right:
      - 我學了三年。

  - id: le-in-shi-de
    category: le
    message:
      en: when, where or how a known event happened is stressed with 是……的
      zh-Hant: 強調已發生的事的時間、地點或方式，要用「是……的」
      zh-Hans: 强调已发生的事的时间、地点或方式，要用“是……的”
    match:
      - 是 什麼時候|怎麼|在哪裡|從哪裡|在哪兒 來|去|認識|買|出生|到|知道 (了 => 的) <end>
      - 是 在|從 <place> 出生|長大|來|認識|買 (了 => 的) <end>
      - <human> 是 <past>|怎麼|什麼時候 <daypart>? 來|去|到|回來|認識|買|畢業|出生|結婚 <venue>? (了 => 的) <end>
      - <human> 是 坐|騎|搭|開 <vehicle> 來|去|到|回來 <venue>? (了 => 的) <end>
      - <human>|<thing> 是 在|從|跟|和 <venue>|<human>|哪裡|哪兒|誰 一起? 來|去|買|認識|出生|學|長大|回來 <venue>? (了 => 的) <end>
      - <human> 是 <digit>+ 年|月|點 來|去|到|出生|畢業 <venue>? (了 => 的) <end>
      - <start> <human> 是 <past>|什麼時候|在哪裡|在哪兒|怎麼 開始? <verb> <thing>|<venue>? (了 => 的) 。|？
      - <human>|都 是 從 <noun>|<venue> 來 (了 => 的) 。
      - <start> <human> 是 在 <venue> 看見|遇到|認識|見到|找到 <human>|<thing> (了 => 的) 。
    wrong:
      - 我是在越南出生了。 => 我是在越南出生的。
    right:
      - 孩子在醫院出生了。

  - id: le-inside-shi-de
    category: le
    message:
      en: 是……的 already places the event in the past, and takes no 了
      zh-Hant: 「是……的」已經表示事情發生過，不再加「了」
      zh-Hans: “是……的”已经表示事情发生过，不再加“了”
    match:
      - 是 <past>|怎麼|什麼時候|年|月 <daypart>? 來|去|到|回來|認識|買|畢業|出生 (了 => ) <venue>|<thing>? 的 <end>
      - 是 坐|騎|搭|開|在|從|跟|和 <nominal>+ 一起? 來|去|到|回來|認識|買|學|出生 (了 => ) <venue>|<thing>? 的 <end>
    wrong:
      - 他是上個月到了北京的。 => 他是上個月到北京的。
    right:
      - 他是上個月到北京的。

  - id: de-missing-in-shi-de
    category: shi
    message:
      en: when, where or how something happened is told with 是……的
      zh-Hant: 說明已發生的事的時間、地點或方式，「是」要和句末的「的」呼應
      zh-Hans: 说明已发生的事的时间、地点或方式，“是”要和句末的“的”呼应
    match:
      - <start> <nominal>+ 是 <past>|怎麼|什麼時候 <daypart>? 來|去|到|回來|認識|買|畢業|出生 <venue>? ( => 的) 。|？
      - <start> <human> 是 坐|騎|搭 <vehicle> 來 <venue>? ( => 的) 。|嗎
      - <start> <nominal>+ 是 在|從 <venue>|哪裡|哪兒 來|買|認識|出生|長大 ( => 的) 。|？|嗎
      - <start> <human> 是 <digit>+ 年 出生|來|畢業 <venue>? ( => 的) 。
      - <start> <human> 是 從 <noun> 來 ( => 的) 。
      - <start> <human> 是 在 <nominal>+ 出生|長大 ( => 的) 。
    wrong:
      - 這件毛衣是在上海買。 => 這件毛衣是在上海買的。
    right:
      - 這件毛衣是在上海買的。

  - id: le-in-modifier
    category: le
    message:
      en: a verb before 的時候, or the first of two that make one action, takes no 了
      zh-Hant: 「的時候」前面的動詞，或表示方式的動詞，後面不加「了」
      zh-Hans: “的时候”前面的动词，或表示方式的动词，后面不加“了”
    match:
      - <start> <human>? <activity>|下課|起床 (了 => ) 的時候
      - <human> <past>|今天? 剛|剛剛 來|到|回 (了 => ) <region>|家 的時候|，|不久
      - <human>|就|<when> 去 (了 => ) 睡覺|吃飯|上課|上班|買東西|看電影|游泳|跑步|散步|洗澡 <end>
      - <doing> (了 => ) <thing> 的時候
      - <start> <human> 在 <venue> (了 => ) 的時候
    wrong:
      - 我吃飯了的時候，他來了。 => 我吃飯的時候，他來了。
    right:
      - 我吃了飯就去。

  - id: le-missing-with-quantity
    category: le
    message:
      en: a finished action with a counted object takes 了
      zh-Hant: 已經完成的動作帶數量賓語時，動詞後面要加「了」
      zh-Hans: 已经完成的动作带数量宾语时，动词后面要加“了”
    match:
      - <start> <person>? <past> <person>? <daypart>? 買|吃|喝|看|寫|花 ( => 了) <digit>+ <measure> <thing> 。
      - <start> <human> 已經 學|住|等|工作|學習 ( => 了) <digit>+ <span> <language>? 了? 。
    wrong:
      - 我昨天買兩件毛衣。 => 我昨天買了兩件毛衣。
    right:
      - 我明天要買兩件毛衣。

  - id: kuaiyao-with-time
    category: adverb
    message:
      en: after a word of time, "about to" is 就要
      zh-Hant: 前面有具體的時間時，要用「就要」，不用「快要」
      zh-Hans: 前面有具体的时间时，要用“就要”，不用“快要”
    match:
      - <future>|點 <human>? (快要 => 就要) <verb>|<activity> <noun>? 了
      - <future> <human>? (快 => 就要) 回國|畢業|考試|結婚|放假|開學 了
    wrong:
      - 我們下個月快要畢業了。 => 我們下個月就要畢業了。
    right:
      - 我們快要畢業了。
